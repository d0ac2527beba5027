# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Faster writes for boards with ``_pixelmap``, whose PixelMap writes to a PixelBuf in C.

It would move a grey to the fourth die and wrap a bad value, so each colour is looked at first.
"""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, len, list, range, tuple, type  # noqa: UP029

from _pixelmap import PixelMap
from micropython import const

from . import checked, slices

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable
    from typing import Any, SupportsIndex

    from .interfaces import Buffer, Colors, Index, Pixel, Spread

_GREY = const(0x010101)  # the greys are its multiples


class MappedWrites(checked.CheckedWrites):
    """Checked writes to the buffer of a native PixelBuf, which may be read-only."""

    def __init__(
        self, colors: "Buffer", byteorder: str, spread: "Spread | None", pixelbuf: object
    ) -> None:
        super().__init__(colors, byteorder, spread)
        indices = tuple(self.places)
        self._map = PixelMap(pixelbuf, indices)
        self.showing_map = PixelMap(pixelbuf, indices)  # it sends a frame if auto_write is on
        self.showing_map.auto_write = True
        self._greys = [0] * len(indices)  # those of a slice, each as number << 8 | drive

    def get(self, index: "SupportsIndex") -> "Pixel":
        return self._map[self.places[index]]

    def set(self, index: "Index", value: "Colors") -> None:
        place = self.places[index]  # a PixelMap that refuses an index turns auto_write off
        if type(place) is not range:
            self._map[place] = self.read(value)
        elif not self._set_usual_colors(index, place, value):
            slices.write(self, place, value)

    def _set_usual_colors(self, index: "Index", places: range, values: "Any") -> bool:
        """Let C write a list of colours, and then mend the greys. False if one is unusual."""
        try:
            if len(values) != len(places):
                return False
            count = _find_greys(values, self._greys)
            try:
                self._map[index] = values
                self._mend_greys(places, count)
            except BaseException:  # even Ctrl-C leaves none on the fourth die
                self._mend_greys(places, count)
                raise
        except (TypeError, ValueError, IndexError):
            return False
        return True

    def _mend_greys(self, places: range, count: int) -> None:
        drives = self.drives
        drives[3] = 0
        for entry in range(count):
            grey = self._greys[entry]
            drives[0] = drives[1] = drives[2] = grey & 255
            self._map[places[grey >> 8]] = drives


class MappedIndexing:
    """In place of `checked.CheckedIndexing`. A call is slow, so it sets a usual colour itself."""

    _sk_writes: MappedWrites
    auto_write: bool
    show: "Callable[[], None]"

    def __setitem__(self, index: "Index", value: "Any") -> None:
        writes = self._sk_writes
        showing_map = writes.showing_map  # a chain of two byte orders has none
        if showing_map and writes.places[index] == index:  # neither a slice nor from the end
            kind = type(value)
            if kind is int and not value >> 24:
                if not value % _GREY and value:  # with a fourth value, a grey stays where it is
                    grey = value & 255
                    value = writes.drives
                    value[0] = value[1] = value[2] = grey
                    value[3] = 0
                showing_map[index] = value
                return
            if kind is tuple or kind is list:
                drives = writes.drives
                try:
                    if len(value) == 3:
                        red, green, blue = value
                        fourth = 0
                    else:
                        red, green, blue, fourth = value
                    is_odd = red // 256 or green // 256 or blue // 256 or fourth >> 8
                    drives[0] = red + 0  # the native class refuses True, but takes 1
                    drives[1] = green + 0
                    drives[2] = blue + 0
                    drives[3] = fourth
                except (TypeError, ValueError):
                    is_odd = True
                if not is_odd:
                    showing_map[index] = drives
                    return
        writes.set(index, value)
        if self.auto_write:
            self.show()


def _find_greys(colors: "Any", greys: "list[int]") -> int:
    """Note the greys among some colours, and return their count. An unusual colour raises."""
    number = count = 0
    # Asking each colour its type would double the time, so all go by the first.
    width = 1 if type(colors[0]) is int else len(colors[0])
    for color in colors:
        if width == 1:
            too_big = color >> 24
            grey = not color % _GREY and color & 255
        elif width == 3:
            red, green, blue = color
            too_big = (red | green | blue) >> 8
            grey = red == green == blue and red
        else:
            red, green, blue, fourth = color
            too_big = (red | green | blue | fourth) >> 8
            grey = 0
        if too_big:
            raise ValueError
        if grey:
            greys[count] = number << 8 | grey
            count += 1
        number += 1
    return count
