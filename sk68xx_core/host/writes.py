# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Checked writes for CPython, which leave every loop over the pixels to C."""

from __future__ import annotations

from operator import index as as_int
from typing import TYPE_CHECKING, Any, SupportsIndex

from .. import checked, python_store, slices
from .arrays import flatten
from .loops import spread

if TYPE_CHECKING:
    from ..interfaces import Buffer, Color, Colors, Index, Pixel


class SharedWrites(python_store.PythonWrites):
    """Each call has drives of its own, so threads and signal handlers cannot swap colours."""

    def __init__(self, colors: Buffer, byteorder: str, pixelbuf: object = None) -> None:
        super().__init__(colors, byteorder, spread)
        # One view for each die, indexed by pixel.
        self._dies = [memoryview(colors)[lane :: self.bpp] for lane in self.lanes]

    def get(self, index: SupportsIndex) -> Pixel:
        return super().get(self._place(index))

    def set(self, index: Index, value: Any) -> None:
        if type(index) is slice:
            self._set_slice(index, value)
            return
        reds, greens, blues, fourths = self._dies
        fourth = 0
        try:
            if type(value) is int:
                red, green, blue = value >> 16, value >> 8 & 255, value & 255
            elif len(value) == 3:
                red, green, blue = value
            else:
                red, green, blue, fourth = value
            if (red | green | blue | fourth) >> 8:
                raise ValueError
            reds[index] = red
        except (TypeError, ValueError, IndexError, OverflowError):
            self.set(self._place(index), self._whole(value))
            return
        greens[index] = green
        blues[index] = blue
        if self.bpp == 4:
            fourths[index] = fourth

    def fill(self, color: Color) -> None:
        drives = self._whole(color)
        pixel = bytearray(self.bpp)
        for lane, drive in zip(self.lanes[: self.bpp], drives):
            pixel[lane] = drive
        self.colors[:] = pixel * len(self.places)

    def _whole(self, color: Colors) -> list[int]:
        """A colour as four whole numbers."""
        return list(map(int, checked.read_color(color, [0, 0, 0, 0], self.bpp)))

    def _place(self, index: SupportsIndex) -> int:
        count = len(self.places)
        try:
            place = as_int(index)
        except TypeError:
            raise TypeError(
                f"A pixel index is a whole number or a slice, not {index!r:.60}"
            ) from None
        if not -count <= place < count:
            raise IndexError(f"There is no pixel {place}: use 0 to {count - 1}")
        return place

    def _set_slice(self, index: slice, values: Any) -> None:
        places = self.places[index]
        count = len(places)
        flat = flatten(values, count, self.bpp) if count else None
        if flat is None:
            slices.write(self, places, values)
            return
        width, bpp = len(flat) // count, self.bpp
        if places.step == 1:
            target = memoryview(self.colors)[places.start * bpp : places.stop * bpp]
            spread(flat, "RGBW"[:width], target, self.byteorder)
        else:
            for die, lane in enumerate(self.lanes[:bpp]):
                drives = flat[die::width] if die < width else bytes(count)
                stop = None if places.stop < 0 else places.stop * bpp + lane
                self.colors[places.start * bpp + lane : stop : places.step * bpp] = drives
