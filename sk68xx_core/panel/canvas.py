# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A panel's picture, and drawing into it. The code for bitmaps and images loads on first use."""

from ..platform import ON_COMPUTER
from .frames import draw_frame

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .interfaces import Shader


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self.height = height
        self.buffer = bytearray(width * height * 3)
        self.spare = bytearray(width * height * 3)  # room for one drawing or one fold at a time
        self._xs = range(width)  # a range refuses a bad index, and makes a plain int of NumPy's
        self._row_starts = range(0, width * height, width)

    def place(self, at: "tuple[int, int]") -> int:
        """The number of the pixel at x and y, counted row by row."""
        try:
            x, y = at
            if 0 <= x < self.width and 0 <= y < self.height:
                return self._row_starts[y] + self._xs[x]
        except (TypeError, ValueError):
            raise TypeError(f"Use panel[x, y] with two whole numbers, not {at!r:.60}") from None
        cure = f"x runs from 0 to {self.width - 1}, and y from 0 to {self.height - 1}"
        raise IndexError(f"There is no pixel at {x}, {y}: {cure}")

    def check_length(self) -> None:
        """A board lets a slice of the wrong length resize the buffer, and may then move it."""
        if len(self.buffer) != len(self.spare):
            raise ValueError("panel.buffer has changed length: give each pixel exactly three bytes")

    def clip(self, x: int, y: int, width: int, height: int) -> "tuple[range, range]":
        """The columns and rows of a picture at x, y that fall on the panel."""
        columns = range(max(-x, 0), min(width, self.width - x))
        rows = range(max(-y, 0), min(height, self.height - y))
        return (columns, rows) if columns and rows else (range(0), range(0))

    def draw(self, picture: "Any", palette: "Shader | None", x: int, y: int) -> None:
        """Pictures are told apart by what they offer, so no library is imported to ask."""
        self.check_length()
        is_pillow = hasattr(picture, "getbands")
        if hasattr(picture, "width") and not is_pillow:
            from .bitmaps import draw_bitmap

            draw_bitmap(self, picture, palette, x, y)
        elif palette is not None:
            raise TypeError("Only a Bitmap takes a palette: leave it out, and name x= and y=")
        elif ON_COMPUTER and (is_pillow or len(getattr(picture, "shape", ())) == 3):
            from ..host.images import draw_numpy, draw_pillow

            (draw_pillow if is_pillow else draw_numpy)(self, picture, x, y)
        else:
            draw_frame(self, picture, x, y)
