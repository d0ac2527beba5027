# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws a ``displayio.Bitmap``. Its bytes are packed and padded, so it is read pixel by pixel."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .canvas import Canvas
    from .interfaces import Bitmap, ColorConverter, Palette


def draw_bitmap(canvas: "Canvas", bitmap: "Bitmap", palette: "Any", x: int, y: int) -> None:
    if not hasattr(bitmap, "fill"):  # such as an OnDiskBitmap, whose pixels Python cannot read
        cure = "use adafruit_imageload.load(), or a GIF's bitmap"
        raise TypeError(f"blit cannot read the pixels of {type(bitmap)}: {cure}")
    if not (hasattr(palette, "is_transparent") or hasattr(palette, "convert")):
        raise TypeError("A Bitmap needs its Palette or ColorConverter: use blit(bitmap, palette)")
    color_of = _converted if hasattr(palette, "convert") else _looked_up
    draft = canvas.spare(len(canvas.buffer))  # so that an error half way changes nothing
    draft[:] = canvas.buffer
    columns, rows = canvas.clip(x, y, bitmap.width, bitmap.height)
    last, color = -1, None
    for row in rows:
        first = row * bitmap.width
        red = ((row + y) * canvas.width + columns.start + x) * 3
        for index in range(first + columns.start, first + columns.stop):
            value = bitmap[index]
            if value != last:  # neighbours are often alike, and a call is slow
                last = value
                color = color_of(palette, value)
            if color is not None:
                draft[red] = color >> 16
                draft[red + 1] = color >> 8 & 255
                draft[red + 2] = color & 255
            red += 3
    canvas.buffer[:] = draft


def _looked_up(palette: "Palette", value: int) -> "int | None":
    """The colour as 0xRRGGBB, or None if it is transparent."""
    try:
        color = palette[value]
    except (IndexError, ValueError):
        cause = f"The bitmap uses colour {value}, but the palette has only {len(palette)}"
        raise ValueError(cause + ": give the bitmap's own palette") from None
    return None if palette.is_transparent(value) else color


def _converted(converter: "ColorConverter", value: int) -> int:
    """A converter gives 5, 6 and 5 bits. Their top bits fill up each byte, so white stays white."""
    packed = converter.convert(value)
    red, green, blue = packed >> 11 & 31, packed >> 5 & 63, packed & 31
    red = red << 3 | red >> 2
    green = green << 2 | green >> 4
    blue = blue << 3 | blue >> 2
    return red << 16 | green << 8 | blue
