# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps 60 pixels within 400 mA, however many are lit."""

import time

import board

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

with SK68xx(PINS[0], 60, "SK5812-007", max_current=400) as pixels:
    for lit in (1, 8, 30, 60):
        pixels[:lit] = [0xFFFFFF] * lit
        print(f"{lit} white pixels: about {pixels.current:.0f} mA")
        time.sleep(1)
