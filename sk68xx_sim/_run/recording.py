# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the savers share: a finished run, and what was showing at any moment of it."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from statistics import median

from .._drawing.shutter import exposed
from .._lineup import State
from .strip import Strip


class Recording:
    def __init__(self, strips: list[Strip], end_ns: int) -> None:
        self.strips = strips
        self.times_ns = sorted({frame.start_ns for strip in strips for frame in strip.frames})
        # The last frame is held like the others, even if the run ended the moment it was sent.
        gaps = [after - before for before, after in zip(self.times_ns, self.times_ns[1:])]
        self.end_ns = max(end_ns, self.times_ns[-1] + int(median(gaps or [10**9])))


def states_at(strip: Strip, times_ns: Iterable[float]) -> Iterator[State]:
    """What to draw at each of these rising times, given the frames since the one before."""
    starts = [frame.start_ns for frame in strip.frames]
    states, done = [bytes(strip.lineup.size), *(frame.state for frame in strip.frames)], 0
    for time_ns in times_ns:
        shown = bisect_right(starts, time_ns)
        yield exposed(strip.lineup, states[done], states[done + 1 : shown + 1])
        done = shown
