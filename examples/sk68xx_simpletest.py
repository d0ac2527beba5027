# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows red, green, blue, white and a rainbow, on any board and on a Raspberry Pi."""

import time

import board

from sk68xx_pixels import SK68xx

# The data pin is the first of these that the board has. To choose: PINS = [board.GP5]
NAMES = ("D18", "GP18", "D2", "A1", "IO4")
PINS = [getattr(board, name) for name in NAMES if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"
print("The data pin is", PINS[0])
PART = "SKC6812RGBY-000"  # change this to your part


def rainbow(hue):  # not every board has rainbowio
    return [max(abs((hue + lag) % 255 - 127) * 3 - 126, 0) for lag in (0, 170, 85)]


# bpp=3 makes any part an RGB strip. Leave it out to use the yellow LED.
with SK68xx(PINS[0], 16, PART, bpp=3, auto_write=False, max_current=400) as pixels:
    for color in (0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF):
        pixels.fill(color)
        pixels.show()
        time.sleep(0.5)
    for step in range(0, 256, 4):
        for index in range(len(pixels)):
            pixels[index] = rainbow(step + index * 16)
        pixels.show()
        time.sleep(0.03)
