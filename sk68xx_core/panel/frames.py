# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws flat bytes, or an array with a row for each pixel, of the panel's own size."""

from ..platform import read_array, spread
from ..slices import holds_bytes

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from ..interfaces import Bytes
    from .canvas import Canvas


def draw_frame(canvas: "Canvas", picture: "Any", x: int, y: int) -> None:
    source, depth = _read(canvas, picture)
    is_in_order = getattr(source, "strides", (1,)) in ((1,), (depth, 1))
    if depth == 4:
        _blend(canvas, memoryview(source) if is_in_order else source.flatten(), x, y)
        return
    # The source may be a view of the canvas, so it goes through the spare room.
    if is_in_order:
        canvas.spare[:] = memoryview(source)
    else:
        spread(source, "RGB", canvas.spare, "RGB")
    if not (x or y):
        canvas.buffer[:] = canvas.spare
        return
    columns, rows = canvas.clip(x, y, canvas.width, canvas.height)
    spare, size, shift = memoryview(canvas.spare), len(columns) * 3, (y * canvas.width + x) * 3
    for row in rows:
        first = (row * canvas.width + columns.start) * 3
        canvas.buffer[first + shift : first + shift + size] = spare[first : first + size]


def _read(canvas: "Canvas", picture: "Any") -> "tuple[Any, int]":
    """The picture's bytes, which may be an array of ulab, and how many make a pixel."""
    if not hasattr(picture, "dtype"):
        picture = _view_of(picture)
    count = canvas.width * canvas.height
    shape = picture.shape if hasattr(picture, "shape") else (len(picture),)
    if shape not in ((count * 3,), (count, 3), (count, 4)):
        cause = f"A picture of shape {shape} does not fit {canvas.width} x {canvas.height} pixels"
        cure = f"give {count * 3} bytes, an array of shape ({count}, 3), or an image in colour"
        raise ValueError(f"{cause}: {cure}")
    source, _ = (read_array and read_array(picture)) or (_bytes_of(picture), shape)
    if source is None:
        raise ValueError("blit takes values from 0 to 255: scale or clip the data first")
    return source, 4 if shape == (count, 4) else 3


def _view_of(picture: "Any") -> memoryview:
    if not isinstance(picture, str):  # a board would take its letters for bytes
        try:
            return memoryview(picture)
        except TypeError:
            pass
    cure = "load a file with adafruit_imageload or Pillow, and turn a list into bytes"
    raise TypeError(
        f"blit takes a bitmap, an image, an array or bytes, not {type(picture)}: {cure}"
    )


def _bytes_of(view: memoryview) -> "Bytes | None":
    if holds_bytes(view):
        return view
    return bytes(map(int, view)) if all(-1 < value < 256 for value in view) else None


def _blend(canvas: "Canvas", source: "Bytes", x: int, y: int) -> None:
    """Lay pixels of red, green, blue and alpha over the canvas."""
    buffer, shift = canvas.buffer, y * canvas.width + x
    columns, rows = canvas.clip(x, y, canvas.width, canvas.height)
    for row in rows:
        for column in columns:
            place = row * canvas.width + column
            alpha = source[place * 4 + 3]
            for die in range(3):
                at = (place + shift) * 3 + die
                mixed = source[place * 4 + die] * alpha + buffer[at] * (255 - alpha)
                buffer[at] = (mixed + 127) // 255
