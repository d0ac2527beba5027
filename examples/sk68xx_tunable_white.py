# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A knob turns a lamp from candlelight to daylight."""

import time

import board
from analogio import AnalogIn

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

knob = AnalogIn(board.A0)
pixels = SK68xx(PIN, 8, "SK5812-007", max_current=400)
pixels.correction = Correction(white=2000)
pixels.fill((255, 255, 255))

while True:
    kelvin = 2000 + 4500 * knob.value // 65535
    if abs(kelvin - pixels.correction.white) > 50:  # less may be the knob's noise
        pixels.correction = Correction(white=kelvin)
    time.sleep(0.05)
