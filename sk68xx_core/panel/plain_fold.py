# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Folds a picture in plain Python. ``ulab_fold`` and ``host.fold`` do the same in C."""

from .lines import lines_of

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Bytes
    from .canvas import Canvas
    from .interfaces import Tile


class Fold:
    def __init__(self, canvas: "Canvas", tiles: "Sequence[Tile]") -> None:
        self._canvas = canvas
        self._lines = list(lines_of(tiles, canvas.width))

    def in_wire_order(self) -> "Bytes":
        """The tiles' pixels, as red, green and blue. They may be in the canvas's spare room."""
        picture, wire = self._canvas.buffer, self._canvas.spare(len(self._canvas.buffer))
        done = 0
        for line in self._lines:
            for place in line:
                red = place * 3
                wire[done] = picture[red]
                wire[done + 1] = picture[red + 1]
                wire[done + 2] = picture[red + 2]
                done += 3
        return memoryview(wire)[:done]
