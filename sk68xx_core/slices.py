# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Checked writes to a slice. It loads when a program first needs one."""

from .checked import read_color, read_pixel

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator
    from typing import Any


def slice_colors(values: "Any", count: int, bpp: int) -> "Iterator[Any]":
    """The colour of each of ``count`` pixels, from as many colours, flat values or one colour."""
    try:
        length = -1 if hasattr(values, "pack") else len(values)
    except TypeError:  # a number, or an iterator, which may never end
        length = -2 if hasattr(values, "__next__") else -1
    if length == count:
        yield from values
    elif length in (count * 3, count * bpp):
        width = length // count
        for start in range(0, length, width):
            yield values[start : start + width]
    elif length == -1 or (isinstance(values, tuple) and length in (3, 4)):
        for _ in range(count):
            yield values
    else:
        given = "an iterator" if length < 0 else length
        raise ValueError(f"This slice needs a list of {count} colours or a single one, not {given}")


def write(strip: "Any", index: slice, values: "Any") -> None:
    """Do ``strip[index] = values``, but send no frame."""
    places = strip._sk_places[index]
    count = len(places)
    is_bytes = type(values) in (bytes, bytearray, memoryview)
    if is_bytes and count and len(values) in (count * 3, count * strip.bpp):
        _set_flat(strip, places, values, len(values) // count)
        return
    for color in slice_colors(values, count, strip.bpp):
        read_color(color, strip._sk_drives)  # a bad colour is found before any pixel changes
    place = places.start
    for color in slice_colors(values, count, strip.bpp):
        strip._sk_writer[place] = read_pixel(strip, place, color)
        place += places.step


def _set_flat(strip: "Any", places: range, values: "Any", width: int) -> None:
    writer, fourths = strip._sk_writer, strip._sk_fourths
    drives = [0, 0, 0, 0]
    start = 0
    for place in places:
        drives[0] = values[start]
        drives[1] = values[start + 1]
        drives[2] = values[start + 2]
        if width == 4:
            drives[3] = values[start + 3]
        if fourths:
            fourths[place] = width == 4
        writer[place] = drives
        start += width
