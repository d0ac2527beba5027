# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows red, green, blue and white, then a rainbow. It runs unchanged on a board and on a Pi."""

import time

import board
from rainbowio import colorwheel

from sk68xx_pixels import SK68xx

# The data pin: GPIO 18 on a Raspberry Pi or a Pico, and D2 on a board that has no pin 18.
PIN = getattr(board, "D18", None) or getattr(board, "GP18", None) or board.D2
PART = "SKC6812RGBY-000"  # change this to your part

with SK68xx(PIN, 16, PART, auto_write=False, max_current=400) as pixels:
    for color in (0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF):
        pixels.fill(color)
        pixels.show()
        time.sleep(0.5)
    for step in range(0, 256, 4):
        for index in range(len(pixels)):
            pixels[index] = colorwheel((step + index * 16) % 256)
        pixels.show()
        time.sleep(0.03)
