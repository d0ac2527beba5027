# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Diagonal stripes on a 16 by 8 matrix whose rows are wired in a zigzag."""

import time

import board
from adafruit_led_animation.grid import PixelGrid
from rainbowio import colorwheel

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

pixels = SK68xx(PIN, 16 * 8, "SKC6805MINI-RVA-005", auto_write=False, max_current=500)
grid = PixelGrid(pixels, 16, 8, alternating=True)
while True:
    for step in range(0, 256, 8):
        for x in range(grid.width):
            for y in range(grid.height):
                grid[x, y] = colorwheel((step + (x + y) * 10) % 256)
        grid.show()
        time.sleep(0.04)
