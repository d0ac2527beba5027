# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The strip that ``listen`` draws when it drives no real one."""

from __future__ import annotations

from sk68xx_profiles import Profile

from .._drawing.shapes import Shape
from .._drawing.shutter import Shutter
from .._drawing.text import picture
from .._lineup import Lineup


class Preview:
    """An output that keeps its frames for a picture, and the last of them for words."""

    def __init__(self, part: Profile, count: int, shape: Shape | None) -> None:
        self.state = bytes(count * part.bpp)
        self.lineup = Lineup([(part, count)])
        self.shutter = Shutter(self.lineup)
        self._shape = shape
        self._brightest = 1.0

    def begin(self, profile: Profile, length: int) -> None:
        pass

    def write(self, buffer: bytearray | memoryview) -> None:
        self.state = bytes(buffer)
        self.shutter.add(self.state)

    def deinit(self) -> None:
        pass

    def picture(self, width: int, height: int) -> list[str]:
        state = self.shutter.take()
        self._brightest = max(self._brightest, max(state))
        return picture(self.lineup, state, width, height, self._shape, self._brightest)
