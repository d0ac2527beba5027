# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows how a panel is wired, and then whether Panel has been told the same."""

import time

import board

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
WIDTH, HEIGHT = 32, 8
pixels = SK68xx(PIN, WIDTH * HEIGHT, "SK5812-007", auto_write=False, max_current=500)
panel = Panel(pixels, WIDTH, HEIGHT, corner="top left", columns=True, zigzag=True)

for x in range(WIDTH):
    panel[x, 0] = 0x600000
for y in range(HEIGHT):
    panel[0, y] = 0x000060
for step in range(min(WIDTH, HEIGHT)):
    panel[step, step] = 0x404040

while True:
    pixels.fill(0)
    for index in range(WIDTH + HEIGHT - 1):  # along the wire
        pixels[index] = 0x008000
        pixels.show()
        time.sleep(0.1)
    panel.show()
    time.sleep(3)
