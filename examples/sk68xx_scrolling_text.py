# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Scrolls a word across a 32 by 8 panel. It needs font5x8.bin beside it."""

import time

import board
from adafruit_pixel_framebuf import VERTICAL, PixelFramebuffer

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
TEXT = "HELLO"

pixels = SK68xx(PIN, 32 * 8, "SK5812-007", auto_write=False, max_current=500)
panel = PixelFramebuffer(pixels, 32, 8, orientation=VERTICAL, alternating=True)

while True:
    for x in range(32, -6 * len(TEXT), -1):  # a letter and its gap are 6 pixels wide
        panel.fill(0)
        panel.text(TEXT, x, 0, 0xFF4000)
        panel.display()
        time.sleep(0.05)
