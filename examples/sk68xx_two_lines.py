# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""1024 RGBY pixels at over 30 frames a second, on two pins of an RP2040 or RP2350."""

import board
from rainbowio import colorwheel

from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

PINS = [getattr(board, name) for name in ("GP2", "GP3", "A0", "A1") if hasattr(board, name)]
assert len(PINS) > 1, f"Put your two data pins' names in PINS. This board has {dir(board)}"

lines = SplitOutput([(PIOOutput(PINS[0]), 512), (PIOOutput(PINS[1]), 512)])
rainbow = [colorwheel(index // 4) for index in range(1024)]

with SK68xx(lines, 1024, "SKC6812RGBY-000", bpp=3, auto_write=False) as pixels:
    # A ceiling costs no time in a frame, as a budget does.
    pixels.max_brightness = pixels.profile.brightness_limit(1024, 10_000)
    for _ in range(128):
        rainbow.append(rainbow.pop(0))
        pixels[:] = rainbow  # a slice is much faster than single pixels
        pixels.show()
