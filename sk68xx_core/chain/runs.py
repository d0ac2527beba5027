# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The runs of a chain. Each is a stretch of one buffer, with an order and a stage of its own."""

from array import array

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import slice, type

from .. import slices
from ..platform import make_writes

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any, SupportsIndex

    from ..interfaces import Buffer, Bytes, Color, Correction, Index, Light, Part, Pixel, Stage
    from ..python_store import Writes


class Run:
    """Some pixels of one part, whose bytes begin at ``start`` in the chain's colours and frame."""

    def __init__(self, profile: "Part", count: int, colors: "Buffer", start: int) -> None:
        self.profile = profile
        self.count = count
        self.start = start
        self.stop = start + count * profile.bpp
        self.writes = make_writes(self.share(colors), profile.byteorder, None)
        self.stage: "Stage | None" = None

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


class RunStages:
    """A chain's stage: each run's share goes through that run's own, if it has one."""

    def __init__(self, runs: "Sequence[Run]") -> None:
        self.correction: "Correction | None" = None  # the last given to the whole chain
        self._runs = runs
        self._corrected: "Any" = None  # bytes, or 16 bits for each; made when it is first needed
        self._is_deep = False

    def change(
        self, runs: "Sequence[Run]", corrections: "Sequence[Correction | None]", is_deep: bool
    ) -> None:
        """Give some runs a correction each, or None. If one refuses, none changes."""
        stages = []
        for run, own in zip(runs, corrections):
            part, fourths = run.profile, run.writes.fourths
            stage = own.stage_for(part, run.count, part.bpp, fourths, is_deep) if own else None
            stages.append(stage)
        if is_deep or any(stages):
            self._prepare(is_deep)
        for run, stage in zip(runs, stages):
            run.writes.fourths = stage.fourths if stage else None
            run.stage = stage

    def apply(self, colors: "Bytes", is_deep: bool) -> "Light":
        if not (is_deep or self._corrected):
            return colors
        self._prepare(is_deep)
        corrected = self._corrected
        for run in self._runs:
            share, stage = run.share(colors), run.stage
            if is_deep and not stage:
                for place in range(run.start, run.stop):
                    corrected[place] = colors[place] << 8
            else:
                corrected[run.start : run.stop] = stage.apply(share, is_deep) if stage else share
        return corrected

    def _prepare(self, is_deep: bool) -> None:
        if is_deep != self._is_deep or not self._corrected:
            length = self._runs[-1].stop
            self._corrected = array("H", bytes(2 * length)) if is_deep else bytearray(length)
            self._is_deep = is_deep
