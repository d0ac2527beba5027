# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The strip that ``listen`` draws when it drives no real one."""

from __future__ import annotations

from functools import lru_cache
from itertools import groupby, islice

from sk68xx_profiles import Profile

from .._drawing import in_words, picture
from .._layout import Layout
from .._shapes import Places, Shape

_SHORTEST_RUN = len("1 x off (0, 0, 0)")


class Preview:
    """An output that keeps the last frame. Only the pixels that fit are drawn, to save time."""

    def __init__(self, part: Profile, count: int, shape: Shape | None) -> None:
        self.state = bytes(count * part.bpp)
        self._part = part
        self._count = count
        self._shape = shape
        self._brightest = 1

    def begin(self, profile: Profile, length: int) -> None:
        pass

    def write(self, buffer: bytearray) -> None:
        self.state = bytes(buffer)

    def deinit(self) -> None:
        pass

    def picture(self, width: int, height: int) -> list[str]:
        """It is given a little more than fits, so that it says when pixels are hidden."""
        state, bpp, shape = self.state, self._part.bpp, self._shape
        self._brightest = max(self._brightest, max(state))
        if shape is None:
            state = state[: width * max(height, 2) * bpp]
        else:
            places = _places_within(shape, self._count, width // 2, height)
            state = b"".join(state[at * bpp : (at + 1) * bpp] for at, _, _ in places)

            def shape(count: int) -> Places:
                return [(index, x, y) for index, (_, x, y) in enumerate(places)]

        layout = Layout([(self._part, len(state) // bpp)])
        return picture(layout, state, width, height, shape, self._brightest)

    def in_words(self, state: bytes, width: int) -> str:
        """It is given only as many runs of equal pixels as could fit."""
        bpp = self._part.bpp
        runs = groupby(zip(*(state[die::bpp] for die in range(bpp))))
        count = sum(len(list(same)) for _, same in islice(runs, max(width // _SHORTEST_RUN, 1)))
        return in_words(Layout([(self._part, self._count)]), state[: count * bpp], width)


@lru_cache(maxsize=1)
def _places_within(shape: Shape, count: int, columns: int, rows: int) -> Places:
    """The places in a window, and the lowest of any that lie outside it."""
    inside: Places = []
    outside: Places = []
    for index, x, y in shape(count):
        (inside if x <= columns and y <= rows else outside).append((index, x, y))
    return inside + sorted(outside, key=lambda place: place[2])[-1:]
