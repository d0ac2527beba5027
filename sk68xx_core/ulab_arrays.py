# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Arrays of ``ulab``, as ``blit`` takes them."""

from ulab import numpy


def read_array(
    data: "numpy.ndarray", most: float = float("inf")
) -> "tuple[numpy.ndarray | None, tuple[int, ...]] | None":
    """An array's values as uint8, or None if one is out of range, and its shape.

    What is no array gives None. An array of more than ``most`` values is not read.
    """
    if not isinstance(data, numpy.ndarray):
        return None
    if data.dtype == numpy.uint8 or not data.size:
        return data, data.shape
    if data.size > most:
        return None, data.shape
    if not (numpy.all(data > -1) and numpy.all(data < 256)):  # written so that NaN fails too
        return None, data.shape
    if data.dtype == numpy.float:
        data = numpy.floor(abs(data))  # ulab would round
    return numpy.array(data, dtype=numpy.uint8), data.shape
