# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""ulab's six types, and its rules for mixing them. A type is the code of its ``array`` letter."""

from __future__ import annotations

import numpy as np

UINT8, INT8, UINT16, INT16, FLOAT, BOOL = b"BbHhf?"


def to_numpy(dtype: int) -> np.dtype:
    if type(dtype) is not int:
        raise TypeError(f"can't convert {type(dtype).__name__} to int")
    if dtype not in (UINT8, INT8, UINT16, INT16, FLOAT, BOOL):
        raise TypeError("data type not understood")
    return np.dtype(chr(dtype))


def code_of(cells: np.ndarray) -> int:
    return ord(cells.dtype.char)


def for_number(number: float, beside: int = UINT8) -> int:
    """The type that a number takes in a sum with an array."""
    if isinstance(number, float) or abs(number) > 32767:
        return FLOAT
    if number < 0 or beside in (INT8, INT16):
        return INT8 if abs(number) < 128 else INT16
    return UINT8 if number < 256 else UINT16


def upcast(left: int, right: int) -> int:
    """The type of a result. There is none wider than 16 bits, so results wrap."""
    pair = {UINT8 if dtype == BOOL else dtype for dtype in (left, right)}
    if len(pair) == 1:
        return pair.pop()
    if FLOAT in pair or pair == {UINT16, INT16}:
        return FLOAT
    return UINT16 if pair == {UINT8, UINT16} else INT16


def convert(cells: np.ndarray, dtype: int) -> np.ndarray:
    """A copy in another type. Unlike NumPy, ulab rounds, and refuses what does not fit."""
    target = to_numpy(dtype)
    if target.kind in "iu":
        if cells.dtype.kind == "f":
            cells = np.trunc(cells + np.copysign(0.5, cells))
        limits = np.iinfo(target)
        if cells.size and not limits.min <= float(cells.min()) <= float(cells.max()) <= limits.max:
            raise OverflowError(f"value must fit in {target.itemsize} byte(s)")
    return cells.astype(target, order="C")
