# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Whole frames of colours in one object, such as a NumPy array or an image."""

from __future__ import annotations

from itertools import chain
from typing import Any


def read_array(data: Any) -> tuple[bytes | None, tuple[int, ...]] | None:
    """An array's values as bytes, or None if one is out of range, and its shape.

    The rows of an image follow each other. What is no array gives None.
    """
    if hasattr(data, "getbands"):  # from Pillow, where a fourth value is no colour
        if data.mode != "RGB":
            raise ValueError(f'blit takes an RGB image, not {data.mode}: use convert("RGB")')
        return data.tobytes(), (data.width * data.height, 3)
    if not (hasattr(data, "dtype") or getattr(data, "ndim", 1) > 1):
        return None
    shape = data.shape
    if len(shape) == 3:
        shape = (shape[0] * shape[1], shape[2])
    if getattr(data, "format", "") == "B":  # a memoryview with rows
        return data.tobytes(), shape
    import numpy

    # A memoryview and the stand-in for ulab are not NumPy's, but give their values as lists.
    values = data if hasattr(data, "astype") else numpy.array(data.tolist())
    if values.dtype.kind not in "biuf":
        raise TypeError(f"blit takes numbers from 0 to 255, not {values.dtype}")
    if values.dtype != "u1" and values.size:
        if not -1 < float(values.min()) <= float(values.max()) < 256:  # NaN fails too
            return None, shape
        values = values.astype("u1")
    return values.tobytes(), shape


def flatten(values: Any, count: int, bpp: int) -> bytes | None:
    """Return ``count`` colours as 3 or 4 bytes each, if that needs no Python loop per pixel.

    ``None`` leaves the values to the ordinary path, which also words the errors.
    """
    if hasattr(values, "astype"):
        return _flatten_array(values, count, bpp)
    try:
        if len(values) in (count * 3, count * bpp):
            whole = isinstance(values, (bytes, bytearray)) or getattr(values, "format", "") == "B"
            return bytes(values if whole else iter(values))
        if len(values) == count and set(map(len, values)) in ({3}, {4}):
            return bytes(chain.from_iterable(values))
    except (TypeError, ValueError):
        pass
    return None


def _flatten_array(array: Any, count: int, bpp: int) -> bytes | None:
    if array.dtype.kind not in "iuf" or not array.ndim:
        return None
    if array.shape[-1] in (3, 4) and array.ndim > 1 and array.size == count * array.shape[-1]:
        rows = array.reshape(count, -1)
    elif array.size == count and array.ndim < 3:  # packed as 0xRRGGBB
        if not 0 <= array.min() <= array.max() <= 0xFFFFFF:
            return None
        rows = array.reshape(-1).astype(">u4").view("u1").reshape(count, 4)[:, 1:]
    elif array.ndim == 1 and array.size in (count * 3, count * bpp):
        rows = array.reshape(count, -1)
    else:
        return None
    if rows.dtype != "u1":
        if rows.dtype.kind == "f" and rows.shape[1] == 4:
            rows = rows * (1, 1, 1, 255)  # as on a board, a float in fourth place runs from 0 to 1
        if not 0 <= rows.min() <= rows.max() < 256:
            return None
        rows = rows.astype("u1")
    return bytes(rows.tobytes())
