# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A keyboard's keys and underglow, as two zones within one USB port's budget."""

import time

import board
from rainbowio import colorwheel

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

pixels = SK68xx(PIN, 18, "SK5812-007", auto_write=False, max_current=400)
pixels.correction = Correction(gamma=2.2, white=6500)
keys, underglow = Zone(pixels, range(12)), Zone(pixels, range(12, 18))
keys.brightness = 0.3  # the underglow stays as it is

keys.fill((255, 255, 255))
while True:
    for hue in range(0, 256, 8):
        underglow.fill(colorwheel(hue))
        pixels.show()
        time.sleep(0.1)
