# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loops of ``plain_loops``, left to C by tables and by slices with a step."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..interfaces import Buffer, Bytes


@cache
def _dimming_table(level: int) -> bytes:
    return bytes(drive * level >> 8 for drive in range(256))


def dim(colors: Bytes, level: int, room: Buffer) -> Bytes:
    """It returns a copy, which neither a thread nor a signal handler's frame can overwrite."""
    drives = bytes(colors)
    return drives if level == 256 else drives.translate(_dimming_table(level))


def add_up(frame: Bytes, byteorder: str, weights: Sequence[float]) -> float:
    drives = bytes(frame)  # a memoryview is slower to read
    return sum(
        weight * sum(drives[byteorder.find(die) :: len(weights)])
        for die, weight in zip("RGBW", weights)
    )


def spread(
    source: Bytes, source_order: str, target: Buffer, target_order: str, first: int = 0
) -> Buffer:
    width, step = len(source_order), len(target_order)
    drives = bytes(source[first * width : (first + len(target) // step) * width])
    pixels = bytearray(len(target))
    for column, die in enumerate(source_order):
        if die in target_order:
            pixels[target_order.find(die) :: step] = drives[column::width]
    target[:] = pixels
    return target
