# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--vcd``: the data lines, edge by edge."""

from __future__ import annotations

import heapq
import re
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from vcd import VCDWriter

from .lines import Line
from .recording import Recording

MAX_PULSES = 4_000_000
_TICK_NS = 10
_TAIL_NS = 400_000


def _edges(line: Line, number: int, last_start_ns: int) -> Iterator[tuple[int, int, int]]:
    for frame in line.frames:
        if frame.start_ns <= last_start_ns:
            start = frame.start_ns // _TICK_NS
            for rise, fall in frame.signal.pulses():
                yield start + round(rise / _TICK_NS), number, 1
                yield start + round(fall / _TICK_NS), number, 0


def save(recording: Recording, path: Path) -> str:
    frames = [frame for line in recording.lines for frame in line.frames]
    frames.sort(key=lambda frame: frame.start_ns)
    totals = accumulate(len(frame.signal.data) * 8 for frame in frames)
    kept = max(sum(total <= MAX_PULSES for total in totals), 1)
    with path.open("w", encoding="ascii", newline="\n") as file:
        comment = f"Simulated at {1000 // _TICK_NS} MHz"
        writer = VCDWriter(file, f"{_TICK_NS} ns", date="", comment=comment, check_values=False)
        wires = [
            writer.register_var(
                "sk68xx",
                re.sub(r"(?a)\W", lambda char: f"_{ord(char[0]):x}", line.name),
                "wire",
                1,
                0,
            )
            for line in recording.lines
        ]
        last_start_ns = frames[kept - 1].start_ns
        edges = [_edges(line, number, last_start_ns) for number, line in enumerate(recording.lines)]
        tick = 0
        for tick, number, level in heapq.merge(*edges):
            writer.change(wires[number], tick, level)
        writer.close(tick + _TAIL_NS // _TICK_NS)
    if kept < len(frames):
        return f"only the first {kept} frames, as {MAX_PULSES:,} pulses is the limit"
    return "every frame"
