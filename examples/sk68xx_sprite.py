# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Scrolls a picture across a 32 by 8 panel. It needs heart.bmp beside it."""

import time

import adafruit_imageload
import board

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 32 * 8, "SK5812-007", max_current=500)
panel = Panel(pixels, 32, 8, columns=True, zigzag=True)

heart, palette = adafruit_imageload.load("heart.bmp")
palette.make_transparent(0)  # the colour around the heart

while True:
    for x in range(-heart.width, panel.width):
        panel.fill(0x000008)
        panel.blit(heart, palette, x=x)
        panel.show()
        time.sleep(0.05)
