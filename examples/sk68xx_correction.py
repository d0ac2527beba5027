# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Warm white that fades in even steps, with help from the yellow LED."""

import time

import board

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

warm = Correction(gamma=2.2, white=3000, use_yellow=True)
with SK68xx(PIN, 12, "SKC6812RGBY-000", bpp=3, correction=warm) as pixels:
    for level in range(0, 256, 5):
        pixels.fill((level, level, level))
        time.sleep(0.04)
