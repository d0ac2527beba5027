# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The level of each pixel, as zones set it. It loads when a zone is first dimmed."""

from array import array

from ..platform import HAS_ULAB

if HAS_ULAB:
    from .ulab_levels import dim_blocks

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..chain.places import Stretch
    from ..interfaces import Buffer


class Levels:
    """Each pixel's level and, for each byte of a frame, the two bytes of that as a scale."""

    def __init__(self, n: int, length: int) -> None:
        self.of_pixel = [1.0] * n
        self.high = array("H", b"\x00\x01" * length)  # 256 in each cell, which is a level of 1
        self.low = array("H", bytes(2 * length))
        self.is_dimming = False

    def set(self, stretches: "Sequence[Stretch]", level: float) -> None:
        of_pixel, highs, lows = self.of_pixel, self.high, self.low
        scale = int(level * 65536 + 0.5)
        high, low = scale >> 8, scale & 255
        for stretch in stretches:
            for place in stretch.pixels:
                of_pixel[place] = level
            for place in stretch.sent:
                highs[place] = high
                lows[place] = low
        self.is_dimming = level < 1 or min(of_pixel) < 1

    def dim(self, frame: "Buffer") -> None:
        """Scale the bytes of a plain strip's frame, with the 256 steps of its own brightness."""
        if not self.is_dimming:
            return
        highs = self.high
        for place in range(dim_blocks(frame, highs) if HAS_ULAB else 0, len(frame)):
            frame[place] = frame[place] * highs[place] >> 8
