# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A pendant: a yellow spark circles a blue ring, within a small battery's current."""

import time

import board

from sk68xx_lite import SK68xx

PIN = board.D1  # on a Gemma M0

pixels = SK68xx(PIN, 16, "SKC6812RGBY-000", max_current=80, auto_write=False)
while True:
    for head in range(len(pixels)):
        pixels.fill((0, 10, 60))
        pixels[head] = (0, 0, 0, 255)
        pixels[head - 1] = (0, 0, 0, 90)
        pixels[head - 2] = (0, 0, 0, 25)
        pixels.show()
        time.sleep(0.06)
