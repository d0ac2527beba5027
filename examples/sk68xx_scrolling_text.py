# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Scrolls a word across a 32 by 8 panel. It needs font5x8.bin beside it."""

import time

import board
from adafruit_framebuf import RGB888, FrameBuffer

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
TEXT = "HELLO"

pixels = SK68xx(PIN, 32 * 8, "SK5812-007", max_current=500)
panel = Panel(pixels, 32, 8, columns=True, zigzag=True)
pen = FrameBuffer(panel.buffer, panel.width, panel.height, RGB888)

while True:
    for x in range(32, -6 * len(TEXT), -1):  # a letter and its gap are 6 pixels wide
        panel.fill(0)
        pen.text(TEXT, x, 0, 0xFF4000)
        panel.show()
        time.sleep(0.05)
