# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Diagonal stripes on a 16 by 8 matrix whose rows are wired in a zigzag."""

import time

import board
from adafruit_led_animation.grid import PixelGrid
from rainbowio import colorwheel

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

pixels = SK68xx(PINS[0], 16 * 8, "SKC6805MINI-RVA-005", auto_write=False, max_current=500)
grid = PixelGrid(pixels, 16, 8, alternating=True)
while True:
    for step in range(0, 256, 8):
        for x in range(grid.width):
            for y in range(grid.height):
                grid[x, y] = colorwheel((step + (x + y) * 10) % 256)
        grid.show()
        time.sleep(0.04)
