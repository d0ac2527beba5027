# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws a ``displayio.Bitmap``, pixel by pixel unless ``ulab_bitmaps`` can read it at once."""

from ..platform import HAS_ULAB

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .canvas import Canvas
    from .interfaces import Bitmap, ColorConverter, Palette

_FEWEST_FOR_ULAB = 48  # pixels; fewer take less time than making its views


def draw_bitmap(canvas: "Canvas", bitmap: "Any", palette: "Any", x: int, y: int) -> None:
    if not hasattr(bitmap, "fill"):  # such as an OnDiskBitmap, whose pixels Python cannot read
        cure = "use adafruit_imageload.load(), or a GIF's bitmap"
        raise TypeError(f"blit cannot read the pixels of {type(bitmap)}: {cure}")
    is_converter = hasattr(palette, "convert")
    if not (is_converter or hasattr(palette, "is_transparent")):
        raise TypeError("A Bitmap needs its Palette or ColorConverter: use blit(bitmap, palette)")
    columns, rows = canvas.clip(x, y, bitmap.width, bitmap.height)
    if is_converter and HAS_ULAB and len(columns) * len(rows) >= _FEWEST_FOR_ULAB:
        from .ulab_bitmaps import draw_rgb565

        if draw_rgb565(canvas, bitmap, palette, x, y, columns, rows):
            return
    draft = canvas.spare(len(canvas.buffer))  # so that an error half way changes nothing
    draft[:] = canvas.buffer
    draw_row = _convert if is_converter else _look_up
    for row in rows:
        first = row * bitmap.width
        shift = (row + y) * canvas.width + x - first  # from the bitmap's index to the canvas's
        draw_row(bitmap, range(first + columns.start, first + columns.stop), palette, draft, shift)
    canvas.buffer[:] = draft


def _look_up(
    bitmap: "Bitmap", indices: range, palette: "Palette", draft: memoryview, shift: int
) -> None:
    last = -1
    try:
        for index in indices:
            value = bitmap[index]
            if value != last:  # neighbours are often alike, and a call is slow
                last = value
                shows = not palette.is_transparent(value)
                if shows:
                    color = palette[value]
                    red = color >> 16
                    green = color >> 8 & 255
                    blue = color & 255
            if shows:
                at = (index + shift) * 3
                draft[at] = red
                draft[at + 1] = green
                draft[at + 2] = blue
    except (IndexError, ValueError):
        cause = f"The bitmap uses colour {last}, but the palette has only {len(palette)}"
        if len(palette) == 1:
            cause += ", as adafruit_imageload's has for a PBM file"
        cure = "give a displayio.Palette with a colour for every value"
        raise ValueError(f"{cause}: {cure}") from None


def _convert(
    bitmap: "Bitmap", indices: range, converter: "ColorConverter", draft: memoryview, shift: int
) -> None:
    """A converter gives 5, 6 and 5 bits. They are scaled to fill a byte, so white stays white."""
    last = -1
    for index in indices:
        value = bitmap[index]
        if value != last:
            last = value
            packed = converter.convert(value)
            red = (packed >> 11 & 31) * 33 >> 2
            green = (packed >> 5 & 63) * 65 >> 4
            blue = (packed & 31) * 33 >> 2
        at = (index + shift) * 3
        draft[at] = red
        draft[at + 1] = green
        draft[at + 2] = blue
