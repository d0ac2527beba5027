# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""An arrow goes once along the strip, turns round, and comes back."""

import time

import board
from ulab import numpy  # on a Raspberry Pi: import numpy

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 16, "SK5812-007")

arrow = numpy.zeros((16, 3), dtype=numpy.uint8)  # red, green, blue for each pixel
arrow[:3, 2] = 120  # a blue tail
arrow[3, 0] = 255  # a red head

while True:
    for direction in (1, -1):
        for step in range(13):
            rotated = numpy.roll(arrow, step, axis=0)
            pixels.blit(rotated[::direction])  # [::-1] reverses it
            time.sleep(0.1)
