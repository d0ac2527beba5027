# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A light with a fading tail goes round a ring of 24 pixels."""

import time

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
TAIL = (0x0080FF, 0x003060, 0x001020, 0x000408)
pixels = SK68xx(PIN, 24, "SKC6805MINI-RVA-005", auto_write=False)

while True:
    for head in range(len(pixels)):
        pixels.fill(0)
        for behind, color in enumerate(TAIL):
            pixels[head - behind] = color  # a negative index counts from the end
        pixels.show()
        time.sleep(0.04)
