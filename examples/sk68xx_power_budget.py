# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps 60 pixels within 400 mA, however many are lit."""

import time

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

with SK68xx(PIN, 60, "SK5812-007", max_current=400) as pixels:
    for lit in (1, 8, 30, 60):
        pixels[:lit] = [0xFFFFFF] * lit
        print(f"{lit} white pixels: about {pixels.current:.0f} mA")
        time.sleep(1)
