# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Wipes colours across a shape from WLED. It needs ledmap.json beside it."""

import json
import time

import board

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
WIDTH = None  # the cells in a row, for a file that has no "width"

with open("ledmap.json", "rb") as file:
    ledmap = json.load(file)
cells = ledmap["map"]  # row by row, an LED's number or -1
width = WIDTH or ledmap.get("width")
if not width:
    raise ValueError("ledmap.json has no width: set WIDTH to the cells in a row")

cell_of = [-1] * (max(cells) + 1)  # an LED that the map leaves out stays dark
for cell, led in enumerate(cells):
    if led >= 0:
        cell_of[led] = cell
# Made one by one, since thousands of points in a list would fill a board's RAM.
points = ((cell % width, cell // width) if cell >= 0 else None for cell in cell_of)

pixels = SK68xx(PIN, len(cell_of), "SK5812-007", max_current=1000)
panel = Panel(pixels, width, (len(cells) - 1) // width + 1, points=points)

while True:
    for color in (0xFF0020, 0x8000FF):
        for x in range(panel.width):
            for y in range(panel.height):
                panel[x, y] = color
            panel.show()
            time.sleep(0.05)
