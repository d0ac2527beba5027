# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Warm white that fades in even steps, with help from the yellow die."""

import time

import board

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

warm = Correction(gamma=2.2, white=3000, use_yellow=True)
with SK68xx(PINS[0], 12, "SKC6812RGBY-000", bpp=3, correction=warm) as pixels:
    for level in range(0, 256, 5):
        pixels.fill((level, level, level))
        time.sleep(0.04)
