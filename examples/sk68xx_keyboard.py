# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A keyboard's keys and underglow, on two pins, within one USB port's budget."""

import time

import board
from rainbowio import colorwheel

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_split import SplitOutput

lines = SplitOutput([(board.GP18, 12), (board.GP19, 6)])  # on a Pico
runs = [("SKC6805MINI-RVA-005", 12), ("SK5812-007", 6)]
lights = Chain(lines, runs, auto_write=False, max_current=400)
keys, underglow = lights.segments
underglow.correction = Correction(gains=(0.3, 0.3, 0.3))  # dims it alone

keys.fill((255, 255, 255))
while True:
    for hue in range(0, 256, 8):
        underglow.fill(colorwheel(hue))
        lights.show()
        time.sleep(0.1)
