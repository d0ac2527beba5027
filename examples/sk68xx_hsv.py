# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Three bars of eight pixels: one steps in hue, one in saturation, one in value."""

import time

import board
from adafruit_fancyled.adafruit_fancyled import CHSV

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 24, "SK5812-007", auto_write=False, max_current=400)

while True:
    for step in range(36):
        hue = step / 36
        for index in range(8):
            level = (index + 1) / 8
            pixels[index] = CHSV(hue + index / 8, 1.0, 1.0).pack()
            pixels[8 + index] = CHSV(hue, level, 1.0).pack()
            pixels[16 + index] = CHSV(hue, 1.0, level).pack()
        pixels.show()
        time.sleep(0.15)
