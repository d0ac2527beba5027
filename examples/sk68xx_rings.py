# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Wipes colours across a disc of nine rings."""

import math
import time

import board

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
RINGS = (60, 48, 40, 32, 24, 16, 12, 8, 1)  # the LEDs of each ring, in wire order
RADIUS = 16  # of the largest ring, in cells

points = []
for ring, count in enumerate(RINGS):
    radius = RADIUS - 2 * ring
    for led in range(count):
        angle = 2 * math.pi * led / count  # clockwise from the top
        x = RADIUS + round(radius * math.sin(angle))
        y = RADIUS - round(radius * math.cos(angle))
        points.append((x, y))

pixels = SK68xx(PIN, len(points), "SK5812-007", max_current=1000)
panel = Panel(pixels, 2 * RADIUS + 1, 2 * RADIUS + 1, points=points)

while True:
    for color in (0xFF4000, 0x0040FF):
        for x in range(panel.width):
            for y in range(panel.height):
                panel[x, y] = color
            panel.show()
            time.sleep(0.05)
