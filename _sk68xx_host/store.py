# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The store for CPython, which leaves every loop over the pixels to C."""

from __future__ import annotations

from functools import cache
from operator import index as as_int
from typing import Any

from adafruit_pixelbuf import PixelBuf

from sk68xx_core import python_store
from sk68xx_core.checked import read_color

from .colors import flatten
from .turns import Turn, locked


@cache
def _dimming_table(level: int) -> bytes:
    return bytes(value * level >> 8 for value in range(256))


class _Dimmer:
    """One frame, out of the reach of other threads and of signal handlers."""

    def __init__(self, colors: Any) -> None:
        self._colors = bytes(colors)

    def _sk_dim(self, level: int) -> bytes:
        return self._colors if level == 256 else self._colors.translate(_dimming_table(level))


class Store(python_store.Store, PixelBuf):
    """Sets the usual colours itself, and leaves the rest to the boards' code.

    It is a ``PixelBuf`` for the sake of ``isinstance``, and uses nothing of it.
    """

    def __init__(self, n: int, byteorder: str) -> None:
        super().__init__(n, byteorder)
        self._sk_turn = Turn()

    def _sk_begin_writes(self) -> None:
        super()._sk_begin_writes()
        # One view for each die, indexed by pixel.
        views = [memoryview(self._sk_colors)[lane :: self.bpp] for lane in self._sk_writer.lanes]
        self._sk_dies: tuple[Any, ...] = (*views, None)[:4]

    def __getitem__(self, index: Any) -> Any:
        return super().__getitem__(index if type(index) is slice else self._sk_place(index))

    def __setitem__(self, index: Any, value: Any) -> None:
        if type(index) is slice:
            done = self._sk_set_frame(index, value)
        else:
            done = self._sk_fourths is None and self._sk_set_pixel(index, value)
        if not done:
            self._sk_set_as_on_a_board(index, value)
        elif self.auto_write:
            self.show()

    def fill(self, color: Any) -> None:
        """Set every pixel to one colour."""
        drives = [0, 0, 0, 0]
        has_fourth = read_color(color, drives)
        pixel = bytearray(self.bpp)
        for lane, drive in zip(self._sk_writer.lanes, drives):
            pixel[lane] = int(drive)
        count, fourths = len(self._sk_places), self._sk_fourths
        if fourths:
            fourths[:] = bytes([has_fourth]) * count
        self._sk_colors[:] = pixel * count
        if self.auto_write:
            self.show()

    @locked
    def show(self: Any) -> None:
        """Send the colours to the strip."""
        self._transmit(bytearray(self._sk_colors))  # other threads may go on drawing

    _sk_dimmer: Any = _Dimmer

    def _sk_place(self, index: Any) -> int:
        count = len(self._sk_places)
        try:
            place = as_int(index)
        except TypeError:
            raise TypeError(f"A pixel index is a whole number or a slice, not {index!r}") from None
        if not -count <= place < count:
            raise IndexError(f"There is no pixel {place}: use 0 to {count - 1}")
        return place

    @locked
    def _sk_set_as_on_a_board(self, index: Any, value: Any) -> None:
        if type(index) is not slice:
            index = self._sk_place(index)
        elif getattr(value, "ndim", 0) > 2:  # a NumPy image
            value = value.reshape(-1, value.shape[-1])
        super().__setitem__(index, value)

    def _sk_set_pixel(self, index: Any, value: Any) -> bool:
        reds, greens, blues, fourths = self._sk_dies
        fourth = 0
        try:
            if type(value) is int:
                red, green, blue = value >> 16, value >> 8 & 255, value & 255
            elif len(value) == 3:
                red, green, blue = value
            else:
                red, green, blue, fourth = value
            if (red | green | blue | fourth) >> 8:
                return False
            reds[index] = red
        except (TypeError, ValueError, IndexError, OverflowError):
            return False
        greens[index] = green
        blues[index] = blue
        if fourths is not None:
            fourths[index] = fourth
        return True

    def _sk_set_frame(self, index: slice, values: Any) -> bool:
        places, bpp = self._sk_places[index], self.bpp
        count = len(places)
        flat = flatten(values, count, bpp) if count else None
        if flat is None:
            return False
        width = len(flat) // count
        for die, lane in enumerate(self._sk_writer.lanes):
            drives = flat[die::width] if die < width else bytes(count)
            stop = None if places.stop < 0 else places.stop * bpp + lane
            self._sk_colors[places.start * bpp + lane : stop : places.step * bpp] = drives
        if fourths := self._sk_fourths:
            fourths[index] = bytes([width == 4]) * count
        return True
