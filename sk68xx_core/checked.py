# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Colours and indexing as the native PixelBuf has them, but checked, and with greys left grey."""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, len, list, range, tuple, type  # noqa: UP029

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Iterable
    from typing import Any

    from .interfaces import Buffer, Colors, Index, Pixels, Spread, Writer


def read_color(value: "Any", drives: "list[float]", bpp: int) -> "list[float]":
    """Check a colour, put it into a list of four drives, and return that."""
    kind = type(value)
    fourth = 0
    try:
        if kind is int:
            red = value >> 16
            green = value >> 8 & 255
            blue = value & 255
        elif kind is not tuple and kind is not list:
            raise TypeError
        elif len(value) == 3:
            red, green, blue = value
        else:
            red, green, blue, fourth = value
        if not (red // 256 or green // 256 or blue // 256 or fourth >> 8):
            drives[0] = red + 0  # the native class refuses True, but takes 1
            drives[1] = green + 0
            drives[2] = blue + 0
            drives[3] = fourth + 0
            return drives
    except (TypeError, ValueError, OverflowError):
        pass
    from .truncate import truncate

    return read_color(truncate(value, bpp), drives, bpp)


class CheckedWrites:
    """Checked writes to a buffer of colours in wire order. They send no frame."""

    def __init__(self, colors: "Buffer", byteorder: str, spread: "Spread | None") -> None:
        """With no ``spread`` that can write to the buffer, a picture goes in pixel by pixel."""
        self.colors = colors
        self.byteorder = byteorder
        self.bpp = len(byteorder)
        self.spread = spread
        self.lanes = list(map(byteorder.find, "RGBW"))
        self.places = range(len(colors) // self.bpp)  # resolves indices, and refuses bad ones
        self.drives: "list[float]" = [0, 0, 0, 0]  # reused, since a board is slow to allocate

    def read(self, color: "Colors") -> "list[float]":
        """Check a colour, and return its four drives."""
        return read_color(color, self.drives, self.bpp)

    def set(self, index: "Index", value: "Colors") -> None:
        place = self.places[index]
        if type(place) is range:
            from . import slices

            slices.write(self, place, value)
            return
        colors, drives = self.colors, read_color(value, self.drives, self.bpp)
        start = place * self.bpp
        red, green, blue, fourth = self.lanes
        colors[start + red] = int(drives[0])
        colors[start + green] = int(drives[1])
        colors[start + blue] = int(drives[2])
        if fourth >= 0:
            colors[start + fourth] = drives[3]  # type: ignore[call-overload]  # never a float

    def split(self, places: range) -> "Iterable[tuple[Writer, range]]":
        """Who holds which of some places. Only a chain has several answers."""
        return ((self, places),)


class CheckedIndexing:
    """What a strip gains so that its writes are checked."""

    _sk_writes: "Pixels"
    auto_write: bool
    show: "Callable[[], None]"

    def __setitem__(self, index: "Index", value: "Colors") -> None:
        self._sk_writes.set(index, value)
        if self.auto_write:
            self.show()
