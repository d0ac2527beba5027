# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--gif``: the pixels as they would glow."""

import math
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

from .._drawing.light import Color, glow
from .._drawing.shapes import Places, dots_of, matrix
from .._lineup import State
from .recording import Recording, states_at

_TICK_MS = 10  # a GIF's unit of time
_SHORTEST_MS = 20  # browsers slow down anything quicker
_LONGEST_MS = 655_350
_SLOW_MOTION_NS = 500_000_000
_MAX_PICTURES = 2000
_MAX_DOTS = 200_000_000  # in all pictures together, which Pillow holds in memory
_MAX_SIDE = 2000
_SMALLEST_DISC = 3  # any less has no dot at full brightness, so it is drawn square
_BOARD, _UNLIT = (12, 12, 14), (34, 34, 38)


class _Painter:
    def __init__(self, recording: Recording) -> None:
        self._strips = recording.strips
        stacked: list[Places] = []
        top = 1.0  # a cell of margin all round, and one between strips
        for strip in self._strips:
            count = strip.lineup.count
            places = (strip.shape or matrix(max(40, 2 * math.isqrt(count))))(count)
            stacked.append([(index, x + 1, y + top) for index, x, y in places])
            top += max(y for _, _, y in places) + 2
        wide = max(x for places in stacked for _, x, _ in places) + 2
        cell = max(min(32, 900 // wide, 600 // top), min(3, _MAX_SIDE / max(wide, top)))
        self.size = (math.ceil(wide * cell), math.ceil(top * cell))
        self._corners = [
            dots_of((index, x * cell, y * cell) for index, x, y in places) for places in stacked
        ]
        side = max(int(cell), 1)
        disc = Image.new("L", (64, 64), 255 if side < _SMALLEST_DISC else 0)
        ImageDraw.Draw(disc).ellipse((12, 12, 51, 51), fill=255)
        self._disc = disc.resize((side, side), Image.Resampling.BOX)
        self._dark = self._dots(_BOARD, [[_UNLIT] * len(corners) for corners in self._corners])

    def _dots(self, ground: Color, colors: list[list[Color]]) -> Image.Image:
        picture = Image.new("RGB", self.size, ground)
        for corners, own in zip(self._corners, colors):
            for corner, color in zip(corners, own):
                if any(color):
                    picture.paste(color, corner, self._disc)
        return picture

    def paint(self, states: Sequence[State]) -> Image.Image:
        colors = [
            glow(strip.lineup, state, strip.brightest, dots=corners.values())
            for strip, state, corners in zip(self._strips, states, self._corners)
        ]
        lit = self._dots((0, 0, 0), colors)
        halo = lit.filter(ImageFilter.GaussianBlur(self._disc.width / 4))
        picture = ImageChops.lighter(ImageChops.add(self._dark, halo), lit)
        return picture.quantize(method=Image.Quantize.FASTOCTREE)


def _moments(recording: Recording, most: int) -> tuple[list[tuple[float, int]], str]:
    """The time of each picture with how many ms it lasts, and a remark."""
    times = recording.times_ns
    length_ns = recording.end_ns - times[0]
    if length_ns < min(_SLOW_MOTION_NS, len(times) * _SHORTEST_MS * 1e6):
        chosen = times[:: -len(times) // most][::-1]  # counted back, so the last is among them
        return [(time, 2 * _SHORTEST_MS) for time in chosen], "in slow motion"
    step_ms = _SHORTEST_MS
    if len(times) > most:
        step_ms = max(step_ms, math.ceil(length_ns / 1e6 / most / _TICK_MS) * _TICK_MS)
    moments: list[tuple[float, int]] = []
    shown_ms = 0
    for time, end in zip(times, [*times[1:], recording.end_ns]):
        end_ms = round((end - times[0]) / 1e6 / _TICK_MS) * _TICK_MS
        if end_ms - shown_ms >= step_ms or end == recording.end_ns:
            lasts_ms = max(end_ms - shown_ms, _SHORTEST_MS)
            # A flash that came just before a long frame must not stay for the whole of it.
            first_ms = step_ms if lasts_ms >= 2 * step_ms else lasts_ms
            moments += [(time, ms) for ms in (first_ms, lasts_ms - first_ms) if ms]
            shown_ms = end_ms
    return moments, f"{shown_ms / 1000:g} s"


def save(recording: Recording, path: Path) -> str:
    painter = _Painter(recording)
    most = max(min(_MAX_PICTURES, _MAX_DOTS // math.prod(painter.size)), 1)
    moments, remark = _moments(recording, most)
    pictures, durations = [], []
    times = [time for time, _ in moments]
    views = zip(*(states_at(strip, times) for strip in recording.strips))
    for states, same in groupby(zip(views, moments), lambda pair: pair[0]):
        pictures.append(painter.paint(states))
        durations.append(min(sum(ms for _, (_, ms) in same), _LONGEST_MS))
    pictures[0].save(
        path, "GIF", save_all=True, append_images=pictures[1:], duration=durations, loop=0
    )
    sent, kept = len(recording.times_ns), len(set(times))
    if kept < sent:
        limit = f"{most} of this size" if sent > most else f"{1000 // _SHORTEST_MS} a second"
        remark += f"; {sent} frames are merged into {kept} pictures, as the limit is {limit}"
    return remark
