# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--gif``: the pixels as they would glow."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from .._drawing import Grid, folded
from .._light import glow
from .recording import Recording

_TICK_MS = 10  # a GIF's unit of time
_SHORTEST_MS = 20  # browsers slow down anything quicker
_LONGEST_MS = 655_350
_SLOW_MOTION_NS = 500_000_000
_MAX_PICTURES = 2000
_MAX_DOTS = 200_000_000  # in all pictures together, which Pillow holds in memory
_BOARD, _UNLIT = (12, 12, 14), (34, 34, 38)


class _Painter:
    def __init__(self, recording: Recording) -> None:
        self._lines = recording.lines
        self._grids: list[Grid] = [
            line.grid or folded(line.layout.count, max(40, 2 * math.isqrt(line.layout.count)))
            for line in self._lines
        ]
        # A cell of margin all round, and one between strips.
        self._cells = (
            max(len(grid[0]) for grid in self._grids) + 2,
            sum(len(grid) + 1 for grid in self._grids) + 1,
        )
        self._cell = cell = max(min(32, 900 // self._cells[0], 600 // self._cells[1]), 3)
        self.size = (self._cells[0] * cell, self._cells[1] * cell)
        disc = Image.new("L", (64, 64))
        ImageDraw.Draw(disc).ellipse((12, 12, 51, 51), fill=255)
        disc = disc.resize((cell, cell), Image.Resampling.BOX)
        self._discs = Image.new("L", self.size)
        for _, _, x, y in self._places():
            self._discs.paste(disc, (x * cell, y * cell))
        self._dark = Image.new("RGB", self.size, _BOARD)
        self._dark.paste(_UNLIT, mask=self._discs)

    def _places(self) -> Iterator[tuple[int, int, int, int]]:
        """The line, the index and the cell of every pixel."""
        y = 1
        for number, grid in enumerate(self._grids):
            for row in grid:
                yield from ((number, at, x, y) for x, at in enumerate(row, 1) if at is not None)
                y += 1
            y += 1

    def paint(self, states: list[bytes]) -> Image.Image:
        colors = [
            glow(line.layout, state, line.brightest) for line, state in zip(self._lines, states)
        ]
        dots = Image.new("RGB", self._cells)
        for number, index, x, y in self._places():
            dots.putpixel((x, y), colors[number][index])
        lit = Image.new("RGB", self.size)
        lit.paste(dots.resize(self.size, Image.Resampling.NEAREST), mask=self._discs)
        halo = lit.filter(ImageFilter.GaussianBlur(self._cell / 4))
        picture = ImageChops.lighter(ImageChops.add(self._dark, halo), lit)
        return picture.quantize(method=Image.Quantize.FASTOCTREE)


def _moments(recording: Recording, most: int) -> tuple[list[tuple[float, int]], str]:
    """The time of each picture with how many ms it lasts, and a remark."""
    times = recording.times_ns
    length_ns = recording.end_ns - times[0]
    if length_ns < min(_SLOW_MOTION_NS, len(times) * _SHORTEST_MS * 1e6):
        chosen = times[:: -(-len(times) // most)]
        return [(time, 2 * _SHORTEST_MS) for time in chosen], "in slow motion"
    step_ms = _SHORTEST_MS if len(times) <= most else max(_SHORTEST_MS, length_ns / 1e6 / most)
    moments: list[tuple[float, int]] = []
    shown_ms = 0
    for time, end in zip(times, [*times[1:], recording.end_ns]):
        end_ms = round((end - times[0]) / 1e6 / _TICK_MS) * _TICK_MS
        if end_ms - shown_ms >= step_ms or end == recording.end_ns:
            moments.append((time, max(end_ms - shown_ms, _SHORTEST_MS)))
            shown_ms = end_ms
    return moments, f"{shown_ms / 1000:g} s"


def save(recording: Recording, path: Path) -> str:
    painter = _Painter(recording)
    most = max(min(_MAX_PICTURES, _MAX_DOTS // math.prod(painter.size)), 1)
    moments, remark = _moments(recording, most)
    pictures, durations = [], []
    for states, same in groupby(
        moments, lambda moment: [recording.state_at(line, moment[0]) for line in recording.lines]
    ):
        pictures.append(painter.paint(states))
        durations.append(min(sum(duration for _, duration in same), _LONGEST_MS))
    pictures[0].save(
        path, "GIF", save_all=True, append_images=pictures[1:], duration=durations, loop=0
    )
    return remark
