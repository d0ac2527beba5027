# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--vcd``: the data lines, edge by edge."""

import heapq
import re
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

from vcd import VCDWriter

from .recording import Recording
from .strip import Share

MAX_PULSES = 4_000_000
_TICK_NS = 10
_TAIL_NS = 400_000


def _edges(shares: list[Share], pin: str) -> Iterator[tuple[int, str, int]]:
    for share in shares:
        if share.pin == pin:
            start = share.start_ns // _TICK_NS
            for rise, fall in share.signal.pulses():
                yield start + round(rise / _TICK_NS), pin, 1
                yield start + round(fall / _TICK_NS), pin, 0


def save(recording: Recording, path: Path) -> str:
    frames = [frame for strip in recording.strips for frame in strip.frames]
    frames.sort(key=lambda frame: frame.start_ns)
    totals = accumulate(
        sum(len(share.signal.data) * 8 for share in frame.shares) for frame in frames
    )
    kept = max(sum(total <= MAX_PULSES for total in totals), 1)
    shares = [share for frame in frames[:kept] for share in frame.shares]
    with path.open("w", encoding="ascii", newline="\n") as file:
        comment = f"Simulated at {1000 // _TICK_NS} MHz"
        writer = VCDWriter(file, f"{_TICK_NS} ns", date="", comment=comment, check_values=False)
        wires = {
            pin: writer.register_var(
                "sk68xx", re.sub(r"(?a)\W", lambda char: f"_{ord(char[0]):x}", pin), "wire", 1, 0
            )
            for pin in dict.fromkeys(share.pin for share in shares)
        }
        tick = 0
        for tick, pin, level in heapq.merge(*(_edges(shares, pin) for pin in wires)):
            writer.change(wires[pin], tick, level)
        writer.close(tick + _TAIL_NS // _TICK_NS)
    if kept < len(frames):
        return f"only the first {kept} frames, as {MAX_PULSES:,} pulses is the limit"
    return "every frame"
