# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Plasma on a 32 by 8 panel."""

import time

import board
from ulab import numpy  # on a Raspberry Pi: import numpy

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
COUNT = 32 * 8
pixels = SK68xx(PIN, COUNT, "SK5812-007", max_current=1000)
panel = Panel(pixels, 32, 8, columns=True, zigzag=True)

x = numpy.array([i % 32 for i in range(COUNT)])  # of each pixel, row by row
y = numpy.array([i // 32 for i in range(COUNT)])
ripples = numpy.sin(x / 4) + numpy.sin(y / 2 + x / 7)
picture = numpy.zeros((COUNT, 3))  # red, green, blue for each pixel

while True:
    for step in range(40):
        wave = numpy.sin(ripples * 2 + step * 2 * numpy.pi / 40)  # from -1 to 1
        picture[:, 0] = wave * 127 + 128
        picture[:, 1] = wave * wave * 40
        picture[:, 2] = wave * -127 + 128
        panel.blit(picture)
        panel.show()
        time.sleep(0.02)
