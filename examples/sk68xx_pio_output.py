# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""1024 pixels on a Pico: each frame is drawn while the one before goes out."""

import board
from rainbowio import colorwheel

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5


def rainbow(pixels, step):
    for index in range(len(pixels)):  # a loop runs faster inside a function
        pixels[index] = colorwheel((index + step) & 255)
    pixels.show()


pixels = SK68xx(PIOOutput(PIN), 1024, "SK5812-007", auto_write=False, max_current=4000)
while True:
    for step in range(0, 256, 4):
        rainbow(pixels, step)
