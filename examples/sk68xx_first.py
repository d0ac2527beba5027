# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Lights eight pixels one by one: in red, then in green, then in blue."""

import time

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 8, "SK5812-007", brightness=0.3, max_current=300)

while True:
    for color in ((255, 0, 0), (0, 255, 0), (0, 0, 255)):
        for index in range(len(pixels)):
            pixels[index] = color
            time.sleep(0.1)
