# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Hands each kind of picture to the file that draws it, which loads on first use."""

from ..platform import ON_COMPUTER

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .canvas import Canvas
    from .interfaces import Shader


def draw(canvas: "Canvas", picture: "Any", palette: "Shader | None", x: int, y: int) -> None:
    """Pictures are told apart by what they offer, so no library is imported to ask."""
    canvas.check_length()
    is_pillow = hasattr(picture, "getbands")
    if hasattr(picture, "width") and not is_pillow:
        from .bitmaps import draw_bitmap

        draw_bitmap(canvas, picture, palette, x, y)
    elif palette is not None:
        raise TypeError("Only a Bitmap takes a palette: leave it out, and name x= and y=")
    elif ON_COMPUTER and (is_pillow or len(getattr(picture, "shape", ())) == 3):
        from ..host.images import draw_numpy, draw_pillow

        (draw_pillow if is_pillow else draw_numpy)(canvas, picture, x, y)
    else:
        from .frames import draw_frame

        draw_frame(canvas, picture, x, y)
