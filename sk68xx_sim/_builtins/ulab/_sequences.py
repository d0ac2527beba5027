# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The functions that look at cells in their order."""

from __future__ import annotations

import numpy as np

from ._array import Values, cells_of, ndarray, wrap

__all__ = ["argsort", "convolve", "diff", "nonzero", "size", "sort"]


def convolve(left: ndarray, right: ndarray) -> ndarray:
    if not (isinstance(left, ndarray) and isinstance(right, ndarray)):
        raise TypeError("convolve arguments must be ndarrays")
    if len(left.shape + right.shape) > 2:
        raise TypeError("convolve arguments must be linear arrays")
    return wrap(np.convolve(cells_of(left).astype(np.float32), cells_of(right).astype(np.float32)))


def diff(values: ndarray, *, n: int = 1, axis: int = -1) -> ndarray:
    """For an even ``n``, ulab's sign is the opposite of NumPy's."""
    steps = np.diff(cells_of(values), n, axis)
    return wrap(steps if n % 2 else -steps)


def sort(values: ndarray, *, axis: int | None = None) -> ndarray:
    return wrap(np.sort(cells_of(values), axis))


def argsort(values: ndarray, *, axis: int | None = None) -> ndarray:
    if axis is None:
        raise NotImplementedError("argsort is not implemented for flattened arrays")
    return wrap(np.argsort(cells_of(values), axis).astype(np.uint16, order="C"))


def nonzero(values: Values) -> tuple[ndarray, ...]:
    return tuple(wrap(places.astype(np.uint16)) for places in np.nonzero(cells_of(values)))


def size(values: ndarray, *, axis: int | None = None) -> int:
    return np.size(cells_of(values), axis)
