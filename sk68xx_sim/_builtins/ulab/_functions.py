# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The functions that work cell by cell, or move cells about."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ._arithmetic import combine
from ._array import Operand, cells_of, ndarray, wrap
from ._dtypes import code_of, to_numpy, upcast

__all__ = [
    "acos",
    "arctan2",
    "around",
    "asin",
    "atan",
    "ceil",
    "clip",
    "cos",
    "degrees",
    "exp",
    "flip",
    "floor",
    "interp",
    "left_shift",
    "log",
    "log2",
    "log10",
    "maximum",
    "minimum",
    "radians",
    "right_shift",
    "roll",
    "sin",
    "sqrt",
    "tan",
    "tanh",
    "where",
]


def _shaped_like(operands: tuple[Operand, ...], cells: np.ndarray) -> ndarray | float:
    """Numbers alone give a number."""
    return cells.item() if all(isinstance(each, (int, float)) for each in operands) else wrap(cells)


def _in_floats(function: Callable[..., np.ndarray]) -> Callable[..., ndarray | float]:
    def apply(*operands: Operand, **options: float) -> ndarray | float:
        with np.errstate(all="ignore"):
            cells = function(*(cells_of(each).astype(np.float32) for each in operands), **options)
        return _shaped_like(operands, cells.astype(np.float32))

    return apply


def _upcasting(operation: np.ufunc) -> Callable[[Operand, Operand], ndarray | float]:
    def apply(left: Operand, right: Operand) -> ndarray | float:
        return _shaped_like((left, right), combine(operation, cells_of(left), cells_of(right)))

    return apply


def _round_half_away(cells: np.ndarray, decimals: int = 0) -> np.ndarray:
    return np.trunc(cells * 10.0**decimals + np.copysign(0.5, cells)) / 10.0**decimals


sin, cos, tan, tanh = map(_in_floats, (np.sin, np.cos, np.tan, np.tanh))
asin, acos, atan, arctan2 = map(_in_floats, (np.arcsin, np.arccos, np.arctan, np.arctan2))
exp, log, log2, log10, sqrt = map(_in_floats, (np.exp, np.log, np.log2, np.log10, np.sqrt))
floor, ceil, degrees, radians = map(_in_floats, (np.floor, np.ceil, np.degrees, np.radians))
around, interp = _in_floats(_round_half_away), _in_floats(np.interp)
minimum, maximum = _upcasting(np.minimum), _upcasting(np.maximum)
left_shift, right_shift = _upcasting(np.left_shift), _upcasting(np.right_shift)


def clip(values: Operand, low: Operand, high: Operand) -> ndarray | float:
    return maximum(low, minimum(values, high))


def where(condition: ndarray, chosen: Operand, other: Operand) -> ndarray:
    sides = cells_of(chosen), cells_of(other)
    dtype = upcast(*map(code_of, sides))
    return wrap(np.where(cells_of(condition), *sides).astype(to_numpy(dtype)))


def roll(values: ndarray, distance: int, *, axis: int | None = None) -> ndarray:
    return wrap(np.roll(cells_of(values), distance, axis))


def flip(values: ndarray, *, axis: int | None = None) -> ndarray:
    cells = cells_of(values)
    return wrap(cells.flatten()[::-1] if axis is None else np.flip(cells, axis))
