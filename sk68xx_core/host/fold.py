# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The fold of ``panel.plain_fold``, left to C by slices with a step."""

from __future__ import annotations

from collections.abc import Sequence
from operator import itemgetter
from typing import TYPE_CHECKING

from ..panel.lines import lines_of

if TYPE_CHECKING:
    from ..interfaces import Bytes
    from ..panel.canvas import Canvas
    from ..panel.interfaces import Tile


class TileFold:
    def __init__(self, canvas: Canvas, tiles: Sequence[Tile]) -> None:
        self._picture = canvas.buffer
        self._lines = [
            slice(line.start, line.stop if line.stop >= 0 else None, line.step)
            for line in lines_of(tiles, canvas.width)
        ]
        self._size = 3 * sum(tile.width * tile.height for tile in tiles)

    def in_wire_order(self) -> Bytes:
        """It works on copies, so other threads may go on drawing."""
        picture, wire = bytes(self._picture), bytearray(self._size)
        for die in range(3):
            drives = picture[die::3]
            wire[die::3] = b"".join([drives[line] for line in self._lines])
        return wire


class PointFold:
    def __init__(self, canvas: Canvas, places: Sequence[int]) -> None:
        self._picture = canvas.buffer
        self._pick = itemgetter(*[place * 3 + die for place in places for die in range(3)])

    def in_wire_order(self) -> Bytes:
        return bytes(self._pick(self._picture + bytes(3)))  # place -1 finds this dark pixel
