# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""1024 pixels on a Pico: each frame is drawn while the one before goes out."""

import board
from rainbowio import colorwheel

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"


def rainbow(pixels: SK68xx, step: int) -> None:
    for index in range(len(pixels)):  # a loop runs faster inside a function
        pixels[index] = colorwheel((index + step) & 255)
    pixels.show()


pixels = SK68xx(PIOOutput(PINS[0]), 1024, "SK5812-007", auto_write=False, max_current=4000)
while True:
    for step in range(0, 256, 4):
        rainbow(pixels, step)
