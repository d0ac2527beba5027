# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The functions that reduce an array, or each of its rows or columns, to a number."""

from __future__ import annotations

from collections.abc import Callable
from typing import Union

import numpy as np

from ._array import Values, cells_of, ndarray, wrap_or_number
from ._dtypes import BOOL, FLOAT, INT16, UINT8, code_of, to_numpy

__all__ = ["all", "any", "argmax", "argmin", "dot", "max", "mean", "median", "min", "std", "sum"]
_Result = Union[ndarray, float]


def _cells(values: Values) -> np.ndarray:
    if not isinstance(values, (ndarray, tuple, list, range)):
        raise TypeError("input must be tuple, list, range, or ndarray")
    return cells_of(values)


def _reduction(function: Callable[..., np.ndarray], dtype: int | None) -> Callable[..., _Result]:
    """With no ``dtype``, the result has the array's."""

    def reduce(values: Values, axis: int | None = None) -> _Result:
        cells = _cells(values)
        return wrap_or_number(function(cells, axis=axis).astype(to_numpy(dtype or code_of(cells))))

    return reduce


min, max = _reduction(np.min, None), _reduction(np.max, None)
argmin, argmax = _reduction(np.argmin, INT16), _reduction(np.argmax, INT16)
all, any = _reduction(np.all, BOOL), _reduction(np.any, BOOL)
mean, median, std = (_reduction(function, FLOAT) for function in (np.mean, np.median, np.std))


def sum(values: Values, axis: int | None = None) -> _Result:
    """Along an axis it keeps the array's type, and wraps. With none, it adds up in a float."""
    cells = _cells(values)
    dtype = UINT8 if code_of(cells) == BOOL else code_of(cells)
    if axis is not None:
        return wrap_or_number(cells.sum(axis, dtype=to_numpy(dtype)))
    total = cells.cumsum(dtype=np.float32)[-1] if cells.size else 0  # in order, so it rounds alike
    return float(total) if dtype == FLOAT else int(total)


def dot(left: ndarray, right: ndarray) -> _Result:
    if not (isinstance(left, ndarray) and isinstance(right, ndarray)):
        raise TypeError("arguments must be ndarrays")
    return wrap_or_number(np.dot(*(cells_of(side).astype(np.float32) for side in (left, right))))
