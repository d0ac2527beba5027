# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Writes to a chain whose runs differ in byte order. Each run is a stretch of one buffer."""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import slice, type

from .. import slices
from ..platform import make_writes

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any, SupportsIndex

    from ..interfaces import Buffer, Color, Index, Part, Pixel
    from ..python_store import PythonWrites


class Runs:
    """Checked writes to the pixels of some runs, counted as one row."""

    showing_map = None  # no PixelMap can reach them

    def __init__(self, colors: "Buffer", runs: "Sequence[tuple[Part, int]]") -> None:
        self.colors = colors
        self._runs: "list[tuple[PythonWrites, int]]" = []
        rest = memoryview(colors)
        for part, count in runs:
            size = part.bpp * count
            self._runs.append((make_writes(rest[:size], part.byteorder, None), count))
            rest = rest[size:]
        self._widest_first = [own for bpp in (4, 3) for own, _ in self._runs if own.bpp == bpp]
        self.bpp = self._widest_first[0].bpp
        self.places = range(sum([count for _, count in runs]))

    def get(self, index: "SupportsIndex") -> "Pixel":
        writes, place = self._find(index)
        return writes.get(place)

    def set(self, index: "Index", value: "Any") -> None:
        if type(index) is not slice:
            writes, place = self._find(index)
            writes.set(place, value)
            return
        slices.write(self, self.places[index], value)

    def fill(self, color: "Color") -> None:
        for writes in self._widest_first:  # if that one takes the colour, so do the others
            writes.fill(color)

    def split(self, places: range) -> "Iterator[tuple[PythonWrites, range]]":
        """Each run that holds some of the places, in their order, and where it has them."""
        while places:
            writes, place = self._find(places[0])
            own = writes.places[place :: places.step][: len(places)]
            yield writes, own
            places = places[len(own) :]

    def _find(self, index: "SupportsIndex") -> "tuple[PythonWrites, int]":
        """The writes of the run that has a pixel, and its place there."""
        try:
            place = self.places[index]
        except IndexError:
            raise IndexError(f"There is no pixel {index}: use 0 to {self.places[-1]}") from None
        for writes, count in self._runs:  # noqa: B007
            if place < count:
                break
            place -= count
        return writes, place
