# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Whole frames of colours in one object, such as a NumPy array or an image."""

from __future__ import annotations

import struct
from itertools import chain
from math import inf, prod
from typing import Any

_ALPHA_CURE = "draw it on an sk68xx_panel.Panel, which blends alpha"


def read_array(data: Any, most: float = inf) -> tuple[bytes | None, tuple[int, ...]] | None:
    """An array's values as bytes, or None if one is out of range, and its shape.

    The rows of an image follow each other. What is no array gives None. An array of more than
    ``most`` values is not read.
    """
    if hasattr(data, "getbands"):  # from Pillow, where a fourth value is no colour
        if data.mode != "RGB":
            cure = f'use convert("RGB"), or {_ALPHA_CURE}'
            raise ValueError(f"A strip takes an RGB image, not {data.mode}: {cure}")
        size = data.width * data.height
        return data.tobytes() if size * 3 <= most else None, (size, 3)
    if hasattr(data, "_length_"):  # an array of ctypes
        data = memoryview(data)
    if isinstance(data, memoryview):
        is_array = data.ndim > 1 or len(data.format) > 1  # Python can iterate over no other
    else:
        is_array = hasattr(data, "dtype") or getattr(data, "ndim", 1) > 1
    if not is_array:
        return None
    shape = as_rows(data.shape) if len(data.shape) == 3 else data.shape
    if prod(shape) > most:
        return None, shape
    if isinstance(data, memoryview):
        return _read_view(data), shape
    import numpy

    # The stand-in for ulab is not NumPy's, but gives its values as lists.
    values = data if hasattr(data, "astype") else numpy.array(data.tolist())
    if values.dtype.kind not in "biuf":
        raise TypeError(f"blit takes numbers from 0 to 255, not {values.dtype}")
    if values.dtype != "u1" and values.size:
        if not -1 < float(values.min()) <= float(values.max()) < 256:  # NaN fails too
            return None, shape
        values = values.astype("u1")
    return values.tobytes(), shape


def as_rows(shape: tuple[int, ...]) -> tuple[int, int]:
    """An image's shape with a row for each pixel. Its fourth value would light the fourth die."""
    if shape[-1] == 4:
        cure = f"use image[..., :3], or {_ALPHA_CURE}"
        raise ValueError(f"A strip takes no image with alpha, such as this one of {shape}: {cure}")
    return prod(shape[:-1]), shape[-1]


def _read_view(view: memoryview) -> bytes | None:
    if view.format[-1] in "Bc":
        return view.tobytes()
    try:
        values = [value for (value,) in struct.iter_unpack(view.format, view.tobytes())]
        return bytes(map(int, values)) if all(-1 < value < 256 for value in values) else None
    except (struct.error, TypeError, ValueError):
        raise TypeError(f"blit takes numbers from 0 to 255, not {view.format!r:.60}") from None


def flatten(values: Any, count: int, bpp: int) -> bytes | None:
    """Return ``count`` colours as 3 or 4 bytes each, if that needs no Python loop per pixel.

    ``None`` leaves the values to the ordinary path, which also words the errors.
    """
    if hasattr(values, "astype"):
        return _flatten_array(values, count, bpp)
    try:
        if len(values) in (count * 3, count * bpp) and getattr(values, "ndim", 1) == 1:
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
        rows = array.reshape(as_rows(array.shape)) if array.ndim > 2 else array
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
