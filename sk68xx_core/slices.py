# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Checked writes to a slice. It loads when a program first needs one."""

# A board finds a global several times faster than a built-in, and this runs for every pixel.
from builtins import next  # noqa: UP029

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator
    from typing import Any

    from .interfaces import Bytes, Color, Pixels, Writer


def write(pixels: "Pixels", places: range, values: "Any") -> None:
    """Set the pixels at ``places`` from as many colours, flat values or one colour."""
    count = len(places)
    if getattr(values, "ndim", 0) > 2 and values.size <= count * 4:  # a NumPy image
        from .host.arrays import as_rows

        values = values.reshape(as_rows(values.shape))
    if count and holds_bytes(values) and len(values) in (count * 3, count * pixels.bpp):
        draw(pixels, places, values, len(values) // count)
        return
    colors = _colors(values, count, pixels.bpp)
    for writes, own in pixels.split(places):  # a bad colour is found before any pixel changes
        check = writes.read
        for _ in own:
            check(next(colors))
    colors = _colors(values, count, pixels.bpp)
    for writes, own in pixels.split(places):
        set_pixel = writes.set
        for place in own:
            set_pixel(place, next(colors))


def draw(pixels: "Pixels", places: range, source: "Bytes", width: int) -> None:
    """Set the pixels at ``places`` from a picture of bytes, with ``width`` values to a pixel."""
    first = 0
    for writes, own in pixels.split(places):
        if own.step == 1 and writes.spread:
            target = memoryview(writes.colors)[own.start * writes.bpp : own.stop * writes.bpp]
            writes.spread(source, "RGBW"[:width], target, writes.byteorder, first)
        else:
            _draw_each(writes, own, source, width, first * width)
        first += len(own)


def _draw_each(writes: "Writer", places: range, source: "Bytes", width: int, start: int) -> None:
    color = [0] * width
    for place in places:
        for die in range(width):
            color[die] = source[start + die]
        writes.set(place, color)
        start += width


def holds_bytes(values: object) -> bool:
    """Whether every value must be from 0 to 255."""
    if not isinstance(values, memoryview):
        return isinstance(values, (bytes, bytearray))
    if hasattr(values, "format"):
        return values.format == "B" and values.ndim == 1
    # A board's view tells no format. But it can be ordered beside bytes only if its values are as
    # wide, and beside itself only if they are unsigned.
    empty: "Any" = values[:0]
    try:
        return bool(empty >= b"" and empty >= empty)
    except NotImplementedError:
        return False


def _colors(values: "Any", count: int, bpp: int) -> "Iterator[Color]":
    """The colour of each of ``count`` pixels."""
    try:
        length = -1 if hasattr(values, "pack") else len(values)
    except TypeError:  # a number, or an iterator, which may never end
        length = -2 if hasattr(values, "__next__") else -1
    if length == count:
        return iter(values)
    if length in (count * 3, count * bpp):
        width = length // count
        return (values[start : start + width] for start in range(0, length, width))
    if length == -1 or (isinstance(values, tuple) and length in (3, 4)):
        return (values for _ in range(count))
    given = "an iterator" if length < 0 else length
    raise ValueError(f"This slice needs a list of {count} colours or a single one, not {given}")
