# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Ten RGB key lights and four RGBY indicators on one data line."""

import time

import board

from sk68xx_chain import Chain

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

with Chain(PINS[0], [("SK5812-007", 10), ("SKC6812RGBY-000", 4)], max_current=500) as chain:
    keys, indicators = chain.segments
    chain.fill(0x202020)  # all fourteen, each packed for its own part
    time.sleep(1)
    keys[0] = 0xFF0000
    indicators.fill((0, 0, 0, 255))
    time.sleep(1)
