# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Faster indexing for boards with ``_pixelmap``, whose PixelMap writes to a PixelBuf in C.

It would move a grey to the fourth die and wrap a bad value, so each colour is looked at first.
"""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, len, range, tuple, type  # noqa: UP029

from _pixelmap import PixelMap
from micropython import const

from . import slices
from .checked import read_pixel

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

_GREY = const(0x010101)  # the greys are its multiples


class Writes:
    """Takes the place of `checked.Writes`."""

    def _sk_begin_writes(self: "Any") -> None:
        indices = tuple(self._sk_places)
        self._sk_writer = PixelMap(self, indices)
        self._sk_showing_writer = PixelMap(self, indices)  # if the strip has auto_write too
        self._sk_showing_writer.auto_write = True
        self._sk_greys = [0] * len(indices)  # those of a slice, each as number << 8 | drive

    def __setitem__(self: "Any", index: "Any", value: "Any") -> None:
        place = self._sk_places[index]  # a PixelMap that refuses an index turns auto_write off
        if place == index and not self._sk_fourths:  # neither a slice nor from the end
            try:
                if type(value) is int:
                    is_odd = value >> 24
                    grey = not value % _GREY and value & 255
                elif len(value) == 3:
                    red, green, blue = value
                    is_odd = red // 256 or green // 256 or blue // 256
                    grey = red // 1 == green // 1 == blue // 1 and red
                    if grey and type(value) is not tuple:  # it may be FancyLED's
                        is_odd = True
                else:
                    red, green, blue, fourth = value
                    is_odd = red // 256 or green // 256 or blue // 256 or fourth >> 8
                    grey = 0
                if not is_odd:
                    color = value
                    if grey:  # with a fourth value, it stays where it is
                        color = self._sk_drives
                        color[0] = color[1] = color[2] = grey
                        color[3] = 0
                    self._sk_showing_writer[place] = color
                    return
            except (TypeError, ValueError):
                pass
        if type(place) is range:
            self._sk_set_slice(index, value)
            if self.auto_write:
                self.show()
        else:
            self._sk_showing_writer[place] = read_pixel(self, place, value)

    def _sk_set_slice(self: "Any", index: slice, values: "Any") -> None:
        """Let C write a list of usual colours, and then mend the greys."""
        places = self._sk_places[index]
        try:
            if not self._sk_fourths and len(values) == len(places):
                count = _find_greys(values, self._sk_greys)
                try:
                    self._sk_writer[index] = values
                    self._sk_mend_greys(places, count)
                except BaseException:  # even Ctrl-C leaves none on the fourth die
                    self._sk_mend_greys(places, count)
                    raise
                return
        except (TypeError, ValueError, IndexError):
            pass
        slices.write(self, index, values)

    def _sk_mend_greys(self: "Any", places: range, count: int) -> None:
        drives = self._sk_drives
        drives[3] = 0
        for entry in range(count):
            grey = self._sk_greys[entry]
            drives[0] = drives[1] = drives[2] = grey & 255
            self._sk_writer[places[grey >> 8]] = drives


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
