# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads and checks the data of ``blit``. It loads when a program first calls that."""

from .platform import HAS_ULAB, read_array, spread
from .slices import draw, holds_bytes

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .interfaces import Buffer, Bytes, NativeStrip, Picture, Pixels

OUT_OF_RANGE = "blit takes values from 0 to 255: scale or clip the data first"


def blit(
    strip: "Any",
    pixels: "Pixels | None",
    colors: "Buffer",
    data: "Picture",
    start: int,
    width: int,
) -> None:
    """Write through a strip's checked ``pixels``, or else straight to its ``colors``.

    The caller sends the frame, which leaves a board more of its small stack.
    """
    places, source, width = read(data, start, width, len(pixels.places if pixels else strip))
    if not places:
        return
    if pixels:
        draw(pixels, places, source, width)
    elif HAS_ULAB:
        target = memoryview(colors)[places.start * 3 : places.stop * 3]
        spread(source, "RGBW"[:width], target, strip.byteorder)
    else:
        _set_natively(strip, places, source, width)


def _set_natively(strip: "NativeStrip", places: range, source: "Bytes", width: int) -> None:
    """Go through the PixelBuf, which is faster than Python, and whose buffer may be read-only."""
    auto_write, color = strip.auto_write, [0, 0, 0]
    try:
        strip.auto_write = False
        if width == 3:
            strip[places.start : places.stop] = source
            return
        for place in places:
            for die in range(3):
                color[die] = source[(place - places.start) * 4 + die]
            strip[place] = color
    finally:
        strip.auto_write = auto_write


def read(data: "Picture", start: int, width: int, count: int) -> "tuple[range, Bytes, int]":
    """The places among ``count`` pixels that the data covers, its bytes, and how many make one."""
    if width not in (3, 4):
        raise ValueError(f"width must be 3 or 4 values a pixel, not {width!r:.60}")
    # NumPy's ints would overflow below. Unlike int(), a range also refuses a float.
    start = range(start).stop
    width = int(width)
    values = read_values(data, count * 4)
    if not values:
        if hasattr(data, "height"):
            raise TypeError("blit takes no bitmap: draw it on an sk68xx_panel.Panel")
        raise TypeError(f"blit takes bytes or an array, not {type(data)}: assign a list to a slice")
    source, shape = values
    if len(shape) == 2 and shape[1] in (3, 4):
        length, width = shape
    elif len(shape) != 1:
        raise ValueError(f"blit takes a row of 3 or 4 values for each pixel, not the shape {shape}")
    elif shape[0] % width:
        raise ValueError(f"{shape[0]} values are not whole pixels of {width}: check the width")
    else:
        length = shape[0] // width
    if not 0 <= start <= count - length:
        cause = f"{length} pixels from pixel {start} on do not fit among {count}"
        raise IndexError(cause + ": give fewer, or another start")
    if source is None:
        raise ValueError(OUT_OF_RANGE)
    return range(start, start + length), source, width


def read_values(data: "Picture", most: int) -> "tuple[Bytes | None, tuple[int, ...]] | None":
    """The values of any buffer or array as bytes, and their shape. Anything else gives None.

    The bytes are None if a value is out of range, or if more than ``most`` would need converting.
    """
    values = read_array and read_array(data, most)
    if values:
        return values
    if isinstance(data, str) or hasattr(data, "height"):  # a Bitmap's bytes are not its pixels
        return None
    if isinstance(data, (bytes, bytearray)):
        return data, (len(data),)
    try:
        view = memoryview(data)  # type: ignore[arg-type]
    except TypeError:
        return None
    shape = (len(view),)
    if holds_bytes(view):
        return view, shape
    if len(view) > most or not all(-1 < value < 256 for value in view):
        return None, shape
    return bytearray(map(int, view)), shape
