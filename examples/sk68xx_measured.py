# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Wipes colours down a tree of LEDs. It needs tree.json beside it."""

import json
import time

import board

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
SIDE = 20  # cells along the longer side

with open("tree.json", "rb") as file:
    measured = json.load(file)  # [x, y] or [x, y, z] for each LED, in any unit
xs = [led[0] for led in measured]
ys = [-led[-1] for led in measured]  # the last axis runs up; a panel's y runs down

left, top = min(xs), min(ys)
scale = (SIDE - 1) / max(max(xs) - left, max(ys) - top)
points = [(round((x - left) * scale), round((y - top) * scale)) for x, y in zip(xs, ys)]

pixels = SK68xx(PIN, len(points), "SK5812-007", max_current=1000)
panel = Panel(pixels, SIDE, SIDE, points=points)

while True:
    for color in (0x00FF20, 0xFF2000):
        for y in range(panel.height):
            for x in range(panel.width):
                panel[x, y] = color
            panel.show()
            time.sleep(0.05)
