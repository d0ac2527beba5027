# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""One picture from several frames, so that a flash between two pictures is not lost."""

from collections import deque
from collections.abc import Sequence

from .._lineup import Lineup, State

_MAX_WAITING_BYTES = 20_000_000  # for a terminal that has stopped taking output


def exposed(lineup: Lineup, before: State, frames: Sequence[State]) -> State:
    """The last of the frames that followed ``before``.

    A pixel with a die that was brighter in between than at either end has each die at its peak.
    Any other frame is only a step on the way, and would smear the picture.
    """
    last = frames[-1] if frames else before
    between = set(frames) - {before, last}
    if not between:
        return last
    # In a loop of Python's, which unlike map() lets listen's receiving thread run meanwhile.
    peaks, picture = [max(drives) for drives in zip(last, *between)], list(last)
    flashes = bytes([start < peak > end for start, peak, end in zip(before, peaks, last)])
    for pixel in lineup.pixel_slices:
        if 1 in flashes[pixel]:
            picture[pixel] = peaks[pixel]
    return tuple(picture)


class Shutter:
    """Gathers a strip's frames until the next picture, which another thread may take."""

    def __init__(self, lineup: Lineup) -> None:
        self._lineup = lineup
        self._waiting: deque[State] = deque(maxlen=_MAX_WAITING_BYTES // lineup.size)
        self._last: State = bytes(lineup.size)
        self._taken: State = self._last

    @property
    def is_behind(self) -> bool:
        """The last picture is not what the strip shows now."""
        return bool(self._waiting) or self._taken != self._last

    def add(self, state: State) -> None:
        self._waiting.append(state)

    def take(self) -> State:
        frames = [self._waiting.popleft() for _ in range(len(self._waiting))]
        self._taken = exposed(self._lineup, self._last, frames)
        self._last = frames[-1] if frames else self._last
        return self._taken
