# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The functions that work cell by cell, or move cells about."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import numpy as np

from ._arithmetic import combine
from ._array import Operand, cells_of, ndarray, new_cells, wrap
from ._dtypes import FLOAT, code_of, to_numpy, upcast

__all__ = [
    "acos",
    "acosh",
    "arctan2",
    "around",
    "asin",
    "asinh",
    "atan",
    "atanh",
    "bitwise_and",
    "bitwise_or",
    "bitwise_xor",
    "ceil",
    "clip",
    "cos",
    "cosh",
    "degrees",
    "equal",
    "exp",
    "expm1",
    "flip",
    "floor",
    "interp",
    "isfinite",
    "isinf",
    "left_shift",
    "log",
    "log2",
    "log10",
    "maximum",
    "minimum",
    "not_equal",
    "polyval",
    "radians",
    "right_shift",
    "roll",
    "sin",
    "sinc",
    "sinh",
    "sqrt",
    "tan",
    "tanh",
    "vectorize",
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


def _test(function: np.ufunc) -> Callable[[Operand], ndarray | float]:
    return lambda values: _shaped_like((values,), function(cells_of(values)))


def _round_half_away(cells: np.ndarray, decimals: int = 0) -> np.ndarray:
    return np.trunc(cells * 10.0**decimals + np.copysign(0.5, cells)) / 10.0**decimals


sin, cos, tan, tanh = map(_in_floats, (np.sin, np.cos, np.tan, np.tanh))
asin, acos, atan, arctan2 = map(_in_floats, (np.arcsin, np.arccos, np.arctan, np.arctan2))
exp, log, log2, log10, sqrt = map(_in_floats, (np.exp, np.log, np.log2, np.log10, np.sqrt))
floor, ceil, degrees, radians = map(_in_floats, (np.floor, np.ceil, np.degrees, np.radians))
sinh, cosh, expm1 = map(_in_floats, (np.sinh, np.cosh, np.expm1))
sinc = _in_floats(np.sinc)
asinh, acosh, atanh = map(_in_floats, (np.arcsinh, np.arccosh, np.arctanh))
isfinite, isinf = _test(np.isfinite), _test(np.isinf)
equal, not_equal = _upcasting(np.equal), _upcasting(np.not_equal)
bitwise_and, bitwise_or = _upcasting(np.bitwise_and), _upcasting(np.bitwise_or)
bitwise_xor = _upcasting(np.bitwise_xor)
around, interp = _in_floats(_round_half_away), _in_floats(np.interp)
minimum, maximum = _upcasting(np.minimum), _upcasting(np.maximum)
left_shift, right_shift = _upcasting(np.left_shift), _upcasting(np.right_shift)


def polyval(coefficients: Operand, values: Operand) -> ndarray | float:
    return _in_floats(partial(np.polyval, cells_of(coefficients)))(values)


def vectorize(function: Callable[[float], float], *, otypes: int = FLOAT) -> Callable[..., ndarray]:
    def apply(values: Operand) -> ndarray:
        cells = cells_of(values)
        results = new_cells([function(value) for value in cells.ravel().tolist()], otypes)
        return wrap(results.reshape(cells.shape))

    return apply


def clip(values: Operand, low: Operand, high: Operand) -> ndarray | float:
    return maximum(low, minimum(values, high))


def where(condition: ndarray, chosen: Operand, other: Operand) -> ndarray:
    sides = cells_of(chosen), cells_of(other)
    dtype = upcast(*map(code_of, sides))
    return wrap(np.where(cells_of(condition), *sides).astype(to_numpy(dtype)))


def roll(values: ndarray, distance: int, *, axis: int | None = None) -> ndarray:
    cells = cells_of(values)
    length = cells.size if axis is None else cells.shape[axis]
    if length and distance % length == 0 and (distance < 0 or (distance == 0 and axis is None)):
        raise ValueError(
            f"on a board, this roll by {distance} gives zeros and writes past the array's end: "
            f"roll by {length} instead"
        )
    return wrap(np.roll(cells, distance, axis))


def flip(values: ndarray, *, axis: int | None = None) -> ndarray:
    cells = cells_of(values)
    return wrap(cells.flatten()[::-1] if axis is None else np.flip(cells, axis))
