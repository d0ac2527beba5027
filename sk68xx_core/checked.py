# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Colours and indexing as the native PixelBuf has them, but checked, and with greys left grey."""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, len, list, tuple, type  # noqa: UP029

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


def read_color(value: "Any", drives: "list[Any]") -> bool:
    """Put a colour into a list of four drives, and return whether it gave the fourth."""
    kind = type(value)
    fourth = 0
    has_fourth = False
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
            has_fourth = True
        if not (red // 256 or green // 256 or blue // 256 or fourth >> 8):
            drives[0] = red + 0  # the native class refuses True, but takes 1
            drives[1] = green + 0
            drives[2] = blue + 0
            drives[3] = fourth + 0
            return has_fourth
    except (TypeError, ValueError, OverflowError):
        pass
    from .truncate import truncate

    return read_color(truncate(value), drives)


def read_pixel(strip: "Any", index: "int | None", color: "Any") -> "Any":
    """Return the drives of a colour for a pixel of a strip, or with no index for all of them."""
    has_fourth = read_color(color, strip._sk_drives)
    if strip._sk_fourths:
        for place in strip._sk_places if index is None else (index,):
            strip._sk_fourths[place] = has_fourth
    return strip._sk_drives


class Writes:
    """Indexing that writes straight into a store's buffer, which must stay at full brightness."""

    _sk_in_place: "Any"

    def _sk_begin_writes(self: "Any") -> None:
        self._sk_writer = Writer(self)
        self._sk_in_place = None

    def __setitem__(self: "Any", index: "Any", value: "Any") -> None:
        if type(index) is slice:
            from . import slices

            slices.write(self, index, value)
        else:
            index = self._sk_places[index]
            self._sk_writer[index] = read_pixel(self, index, value)
        if self.auto_write:
            self.show()


class Writer:
    """Sets a pixel to four drives, as a PixelMap does on other boards."""

    def __init__(self, strip: "Any") -> None:
        self.buffer = strip._sk_colors
        self.lanes = [strip.byteorder.find(die) for die in "RGBW"[: strip.bpp]]

    def __setitem__(self, index: int, drives: "list[Any]") -> None:
        buffer = self.buffer
        start = index * len(self.lanes)
        die = 0
        for lane in self.lanes:
            buffer[start + lane] = int(drives[die])
            die += 1
