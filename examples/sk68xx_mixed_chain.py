# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Ten RGB key lights and four RGBY indicators on one data line."""

import time

import board

from sk68xx_chain import Chain

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
RUNS = [("SK5812-007", 10), ("SKC6812RGBY-000", 4)]

with Chain(PIN, RUNS, max_current=500) as chain:
    keys, indicators = chain.segments
    chain.fill(0x202020)  # all fourteen, each packed for its own part
    time.sleep(1)
    keys[0] = 0xFF0000
    indicators.fill((0, 0, 0, 255))
    time.sleep(1)
