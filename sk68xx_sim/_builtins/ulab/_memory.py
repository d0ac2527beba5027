# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How ulab sees memory, which differs from NumPy for read-only buffers and for some views."""

from __future__ import annotations

import numpy as np


class _Unlocked:
    def __init__(self, cells: np.ndarray) -> None:
        self._cells = cells  # keeps the memory alive
        interface = cells.__array_interface__
        self.__array_interface__ = {**interface, "data": (interface["data"][0], False)}


def writable_bytes(buffer: memoryview) -> np.ndarray:
    """The bytes of a buffer, in place. ulab writes even to one that is read-only."""
    cells = np.frombuffer(buffer, np.uint8)
    if not buffer.readonly:
        return cells
    if isinstance(buffer.obj, bytes) and len(buffer.obj) < 2:  # all of CPython shares these
        return cells.copy()
    return np.asarray(_Unlocked(cells))


def is_dense(cells: np.ndarray) -> bool:
    """ulab looks at the first stride alone, so a table with reversed columns passes too."""
    row_length = cells.shape[1] if cells.ndim == 2 else 1
    return not cells.size or cells.strides[0] == cells.itemsize * row_length


def dense_run(cells: np.ndarray) -> np.ndarray:
    """The memory of a dense array, from its first cell upward."""
    if cells.flags.c_contiguous:
        return cells.reshape(-1)
    # With reversed columns it starts late. A board reads past the end; this gives zeros there.
    late = cells.shape[1] - 1
    return np.append(cells[:, ::-1].reshape(-1)[late:], np.zeros(late, cells.dtype))
