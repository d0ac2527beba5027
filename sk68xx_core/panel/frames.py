# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws flat bytes, or an array with a row for each pixel, of the panel's own size."""

from ..blit import OUT_OF_RANGE, read_values
from ..platform import spread

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from ..interfaces import Bytes, Picture
    from .canvas import Canvas


def draw_frame(canvas: "Canvas", picture: "Picture", x: int, y: int) -> None:
    source, depth = _read(canvas, picture)
    is_in_order = getattr(source, "strides", (1,)) in ((1,), (depth, 1))
    if depth == 4:
        _blend(canvas, memoryview(source) if is_in_order else source.flatten(), x, y)
    elif is_in_order and not (x or y):
        canvas.buffer[:] = memoryview(source)
    else:
        copy = canvas.spare(len(canvas.buffer))  # the source may be a view of the canvas
        if is_in_order:
            copy[:] = memoryview(source)
        else:
            spread(source, "RGB", copy, "RGB")
        _paste(canvas, copy, x, y)


def _read(canvas: "Canvas", picture: "Picture") -> "tuple[Any, int]":
    """The picture's bytes, which may be an array of ulab, and how many make a pixel."""
    count = canvas.width * canvas.height
    values = read_values(picture, count * 4)
    if not values:
        cause = f"blit takes a bitmap, an image, an array or bytes, not {type(picture)}"
        cure = "load a file with adafruit_imageload or Pillow, and turn a list into bytes"
        raise TypeError(f"{cause}: {cure}")
    source, shape = values
    if shape not in ((count * 3,), (count, 3), (count, 4)):
        cause = f"A picture of shape {shape} does not fit {canvas.width} x {canvas.height} pixels"
        cure = f"give {count * 3} bytes, an array of shape ({count}, 3), or an image in colour"
        raise ValueError(f"{cause}: {cure}")
    if source is None:
        raise ValueError(OUT_OF_RANGE)
    return source, 4 if shape == (count, 4) else 3


def _paste(canvas: "Canvas", source: memoryview, x: int, y: int) -> None:
    """Lay pixels of red, green and blue over the canvas."""
    if not (x or y):
        canvas.buffer[:] = source
        return
    columns, rows = canvas.clip(x, y, canvas.width, canvas.height)
    size, shift = len(columns) * 3, (y * canvas.width + x) * 3
    for row in rows:
        first = (row * canvas.width + columns.start) * 3
        canvas.buffer[first + shift : first + shift + size] = source[first : first + size]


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
