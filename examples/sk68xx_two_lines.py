# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""1024 RGBY pixels at over 30 frames a second, on two pins of an RP2040 or RP2350."""

import board
from rainbowio import colorwheel

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

FIRST, SECOND = board.GP2, board.GP3  # on a Pico; others have names such as board.D5

lines = SplitOutput([(PIOOutput(FIRST), 512), (PIOOutput(SECOND), 512)])
rainbow = [colorwheel(index // 4) for index in range(1024)]

with SK68xx(lines, 1024, "SKC6812RGBY-000", bpp=3, auto_write=False) as pixels:
    # Stay within 10 A. A ceiling is quicker than a budget, which measures each frame.
    pixels.max_brightness = pixels.profile.brightness_limit(1024, 10_000)
    for _ in range(128):
        rainbow.append(rainbow.pop(0))
        pixels[:] = rainbow  # a slice is much faster than single pixels
        pixels.show()
