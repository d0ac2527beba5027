# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Folds a picture in plain Python. ``ulab_fold`` and ``host.fold`` do the same in C."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Bytes
    from .canvas import Canvas


class PlainFold:
    def __init__(self, canvas: "Canvas", lines: "Sequence[Sequence[int]]") -> None:
        """The lines give each pixel's place, or -1 for a dark one."""
        self._canvas = canvas
        self._lines = lines
        self._size = 3 * sum(map(len, lines))
        canvas.spare(self._size)  # a lack of memory shows now, and not at the first frame

    def in_wire_order(self) -> "Bytes":
        picture, wire = self._canvas.buffer, self._canvas.spare(self._size)
        done = 0
        for line in self._lines:
            for place in line:
                if place < 0:
                    wire[done] = wire[done + 1] = wire[done + 2] = 0
                else:
                    red = place * 3
                    wire[done] = picture[red]
                    wire[done + 1] = picture[red + 1]
                    wire[done + 2] = picture[red + 2]
                done += 3
        return wire
