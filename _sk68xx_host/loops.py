# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loops over a frame's bytes, left to C by slices with a step."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import Any
from zlib import adler32

_PIECE = re.compile(rb"(?s).{1,256}")  # a longer one could overflow its checksum


def weighted_sum(buffer: Any, byteorder: str, weights: Sequence[float]) -> float:
    """Add up a frame, with a weight for red, green, blue and any fourth die."""
    frame = bytes(buffer)  # a memoryview is slower to read
    least = min(weights)
    total = least * _sum(frame)
    for die, weight in zip("RGBW", weights):
        if weight > least:
            total += (weight - least) * _sum(frame[byteorder.find(die) :: len(weights)])
    return total


def _sum(data: bytes) -> int:
    """Faster than ``sum()``: the low half of a piece's Adler-32 is its sum plus 1."""
    pieces = _PIECE.findall(data)
    return sum(map((0xFFFF).__and__, map(adler32, pieces))) - len(pieces)


def widener(frame: bytearray, fourth: int) -> Callable[[bytes], None]:
    """Return what copies pixels of three bytes into a frame of four, with byte ``fourth`` dark."""

    def widen(colors: bytes) -> None:
        frame[fourth::4] = bytes(len(frame) // 4)
        for die in range(3):
            frame[die + (die >= fourth) :: 4] = colors[die::3]

    return widen
