# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The runs of a chain. Each is a stretch of one buffer, with a byte order of its own."""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import slice, type

from .. import slices
from ..platform import make_writes

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any, SupportsIndex

    from ..interfaces import Buffer, Bytes, Color, Index, Part, Pixel
    from ..python_store import Writes


class Run:
    """Some pixels of one part, whose bytes begin at ``start`` in the chain's colours and frame."""

    def __init__(self, profile: "Part", count: int, colors: "Buffer", start: int) -> None:
        self.profile = profile
        self.count = count
        self.start = start
        self.stop = start + count * profile.bpp
        self.writes = make_writes(self.share(colors), profile.byteorder, None)

    def share(self, frame: "Bytes") -> memoryview:
        return memoryview(frame)[self.start : self.stop]


class Runs:
    """Checked writes to the pixels of some runs, counted as one row."""

    def __init__(self, colors: "Buffer", runs: "Sequence[Run]") -> None:
        self.colors = colors
        self.runs = runs
        self._widest_first = sorted(runs, key=lambda run: -run.profile.bpp)
        self.bpp = self._widest_first[0].profile.bpp
        self.places = range(sum([run.count for run in runs]))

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
        for run in self._widest_first:  # if that one takes the colour, so do the others
            run.writes.fill(color)

    def split(self, places: range) -> "Iterator[tuple[Writes, range]]":
        """Each run that holds some of the places, in their order, and where it has them."""
        while places:
            writes, place = self._find(places[0])
            own = writes.places[place :: places.step][: len(places)]
            yield writes, own
            places = places[len(own) :]

    def _find(self, index: "SupportsIndex") -> "tuple[Writes, int]":
        """The writes of the run that has a pixel, and its place there."""
        try:
            place = self.places[index]
        except IndexError:
            raise IndexError(f"There is no pixel {index}: use 0 to {self.places[-1]}") from None
        for run in self.runs:
            if place < run.count:
                break
            place -= run.count
        return run.writes, place
