# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Which parts are on a data line, and what they make of the bytes sent to them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, chain

from sk68xx_core.chain import runs_of
from sk68xx_profiles import Profile, find, pixel_count

Pixel = tuple[int, ...]  # red, green, blue and, on a four-die part, the fourth
# The drives that pixels show, in wire order: bytes, or their means over a cycle of dithering.
State = Sequence[float]


def joined(states: Sequence[State]) -> State:
    """End to end. Bytes stay bytes, which take far less memory."""
    whole = [state for state in states if isinstance(state, bytes)]
    return b"".join(whole) if len(whole) == len(states) else tuple(chain.from_iterable(states))


def lanes_of(part: Profile) -> list[int]:
    """Where the red, green, blue and fourth dies come among a pixel's bytes."""
    return [part.byteorder.index(die) for die in "RGBW"[: part.bpp]]


class Lineup:
    """Runs of parts in wire order."""

    def __init__(self, runs: Iterable[tuple[str | Profile, int]]) -> None:
        self.runs = [(find(part), pixel_count(count)) for part, count in runs]
        self.count = sum(count for _, count in self.runs)
        self.size = sum(part.bpp * count for part, count in self.runs)

    @classmethod
    def of_strip(cls, profile: Profile, length: int) -> Lineup:
        """The parts that a driver believes it has, from what it tells its output."""
        return cls(runs_of(profile, length))

    @classmethod
    def end_to_end(cls, lineups: Iterable[Lineup]) -> Lineup:
        return cls(run for lineup in lineups for run in lineup.runs)

    def __str__(self) -> str:
        return " + ".join(f"{count} x {part.name}" for part, count in self.runs)

    @cached_property
    def pixel_slices(self) -> list[slice]:
        """Where each pixel lies in a state."""
        ends = list(accumulate(part.bpp for part, count in self.runs for _ in range(count)))
        return list(map(slice, [0, *ends], ends))

    def latch(self, state: State, data: State) -> State:
        """The state after ``data`` and a reset. A pixel that lacks some bits stays as it is."""
        taken = 0
        for part, count in self.runs:
            whole = min(count, (len(data) - taken) // part.bpp)
            taken += whole * part.bpp
            if whole < count:
                break
        return joined([data[:taken], state[taken:]])

    def dies(self, state: State) -> Iterator[tuple[Profile, list[State]]]:
        """For each run: its part, and the drives of its red, green, blue and fourth dies."""
        start = 0
        for part, count in self.runs:
            stop = start + part.bpp * count
            yield part, [state[start + lane : stop : part.bpp] for lane in lanes_of(part)]
            start = stop

    def pixels(self, state: State) -> list[Pixel]:
        return [pixel for _, dies in self.dies(state) for pixel in zip(*dies)]

    def current(self, state: State) -> float:
        """The typical draw in mA."""
        return sum(
            part.idle_ma * len(dies[0])
            + sum(full_ma * sum(drives) for full_ma, drives in zip(part.typical_ma, dies)) / 255
            for part, dies in self.dies(state)
        )
