# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Widens the frame of a strip with ``bpp=3``, in plain Python."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


def widener(frame: bytearray, fourth: int) -> "Any":
    """Return what copies pixels of three bytes into a frame of four, with byte ``fourth`` dark."""
    first, second, third = [lane for lane in range(4) if lane != fourth]

    def widen(colors: "Any") -> None:
        place = 0
        for start in range(0, len(frame), 4):
            frame[start + first] = colors[place]
            frame[start + second] = colors[place + 1]
            frame[start + third] = colors[place + 2]
            frame[start + fourth] = 0
            place += 3

    return widen
