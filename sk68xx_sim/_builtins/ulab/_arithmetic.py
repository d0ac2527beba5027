# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""ulab's operators, on NumPy's arrays."""

from __future__ import annotations

import numpy as np

from ._dtypes import BOOL, FLOAT, code_of, to_numpy, upcast

_BITWISE = (np.bitwise_and, np.bitwise_or, np.bitwise_xor)


def combine(operation: np.ufunc, left: np.ndarray, right: np.ndarray) -> np.ndarray:
    types = code_of(left), code_of(right)
    with np.errstate(all="ignore"):
        result = operation(_widened(left), _widened(right))
        if result.dtype == bool or (operation in _BITWISE and types == (BOOL, BOOL)):
            return result.astype(bool)
        if operation is np.true_divide and FLOAT not in types:
            result = np.trunc(result)  # it divides as C does, and only then makes a float
        is_float = operation in (np.true_divide, np.float_power)
        return result.astype(to_numpy(FLOAT if is_float else upcast(*types)), order="C")


def update(operation: np.ufunc, target: np.ndarray, operand: np.ndarray) -> None:
    """Do ``target += operand``, or the like. The target keeps its type, and wraps."""
    if code_of(target) != FLOAT:
        if operation in (np.true_divide, np.float_power):
            raise TypeError("results cannot be cast to specified type")
        if code_of(operand) == FLOAT:
            raise TypeError("cannot cast output with casting rule")
    operand = np.broadcast_to(operand, target.shape)
    is_itself = (operand.ctypes.data, operand.strides) == (target.ctypes.data, target.strides)
    with np.errstate(all="ignore"):
        if is_itself or not np.shares_memory(target, operand):
            target[...] = operation(_widened(target), _widened(operand))
            return
        for place in np.ndindex(target.shape):  # ulab reads what it has just written
            cell = (*place, None)
            target[cell] = operation(_widened(target[cell]), _widened(operand[cell]))


def _widened(cells: np.ndarray) -> np.ndarray:
    return cells if code_of(cells) == FLOAT else cells.astype(np.int64)
