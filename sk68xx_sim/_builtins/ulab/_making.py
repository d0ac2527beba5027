# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The functions that make arrays. Their type is float unless it is given."""

from __future__ import annotations

import numpy as np

from ._array import Shape, Values, cells_of, ndarray, new_cells, wrap
from ._dtypes import FLOAT, INT16, to_numpy
from ._memory import writable_bytes

__all__ = [
    "arange",
    "array",
    "asarray",
    "concatenate",
    "empty",
    "eye",
    "frombuffer",
    "full",
    "linspace",
    "logspace",
    "ones",
    "zeros",
]


def array(values: Values, *, dtype: int = FLOAT) -> ndarray:
    return ndarray(values, dtype=dtype)


def asarray(values: Values, *, dtype: int | None = None) -> ndarray:
    if isinstance(values, ndarray) and dtype in (None, values.dtype):
        return values
    return array(values, dtype=dtype or FLOAT)


def full(shape: Shape, value: float, *, dtype: int = FLOAT) -> ndarray:
    if isinstance(shape, tuple) and len(shape) > 2:
        raise TypeError("too many dimensions")
    return wrap(np.full(shape, new_cells([value], dtype)[0]))


def zeros(shape: Shape, *, dtype: int = FLOAT) -> ndarray:
    return full(shape, 0, dtype=dtype)


def ones(shape: Shape, *, dtype: int = FLOAT) -> ndarray:
    return full(shape, 1, dtype=dtype)


empty = zeros


def arange(*bounds: float, dtype: int | None = None) -> ndarray:
    natural = INT16 if all(isinstance(bound, int) for bound in bounds) else FLOAT
    return wrap(np.arange(*bounds).astype(to_numpy(dtype or natural)))


def linspace(
    start: float, stop: float, num: int = 50, *, endpoint: bool = True, dtype: int = FLOAT
) -> ndarray:
    if num < 2:
        raise ValueError("number of points must be at least 2")
    return wrap(np.linspace(start, stop, num, endpoint=endpoint).astype(to_numpy(dtype)))


def logspace(
    start: float,
    stop: float,
    num: int = 50,
    *,
    base: float = 10,
    endpoint: bool = True,
    dtype: int = FLOAT,
) -> ndarray:
    return wrap(np.logspace(start, stop, num, endpoint, base).astype(to_numpy(dtype)))


def eye(size: int, *, M: int | None = None, k: int = 0, dtype: int = FLOAT) -> ndarray:
    return wrap(np.eye(size, M, k, to_numpy(dtype)))


def concatenate(arrays: tuple[ndarray, ...], *, axis: int = 0) -> ndarray:
    if not isinstance(arrays, tuple):
        raise TypeError("first argument must be a tuple of ndarrays")
    if len({each.dtype for each in arrays}) > 1:
        raise ValueError("input arrays are not compatible")
    return wrap(np.concatenate([cells_of(each) for each in arrays], axis))


def frombuffer(
    buffer: bytes | bytearray | memoryview, *, dtype: int = FLOAT, count: int = -1, offset: int = 0
) -> ndarray | None:
    """A view of a buffer; all of it if ``count`` is 0. What is no buffer gives ``None``."""
    try:
        memory = writable_bytes(memoryview(buffer))
    except TypeError:
        return None
    if not 0 <= offset <= len(memory):
        raise ValueError("offset must be non-negative and no greater than buffer length")
    if (len(memory) - offset) % to_numpy(dtype).itemsize:
        raise ValueError("buffer size must be a multiple of element size")
    cells = memory[offset:].view(to_numpy(dtype))
    if count > len(cells):
        raise ValueError("buffer is smaller than requested size")
    return wrap(cells[:count] if count > 0 else cells)
