# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The level of each pixel, as zones set it. It loads when a zone is first dimmed."""

from array import array

from ..platform import HAS_ULAB

if HAS_ULAB:
    from .ulab_levels import dim_blocks

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer


class Levels:
    """Each pixel's level and, for each byte of a frame, the two bytes of that as a scale."""

    def __init__(self, n: int, length: int) -> None:
        self.of_pixel = [1.0] * n
        self.high = array("H", b"\x00\x01" * length)  # 256
        self.low = array("H", bytes(2 * length))

    def set(self, places: "Sequence[int]", spans: "Sequence[range]", level: float) -> None:
        """Set the level of the pixels at ``places``, whose bytes in a frame are ``spans``."""
        of_pixel, highs, lows = self.of_pixel, self.high, self.low
        for place in places:
            of_pixel[place] = level
        scale = int(level * 65536 + 0.5)
        high, low = scale >> 8, scale & 255
        for span in spans:
            for place in span:
                highs[place] = high
                lows[place] = low

    def dim(self, frame: "Buffer") -> None:
        """Scale the bytes of a plain strip's frame, with the 256 steps of its own brightness."""
        highs = self.high
        for place in range(dim_blocks(frame, highs) if HAS_ULAB else 0, len(frame)):
            frame[place] = frame[place] * highs[place] >> 8
