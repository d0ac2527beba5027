# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A light with a fading tail goes round a ring of 24 pixels."""

import time

import board

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"
TAIL = (0x0080FF, 0x003060, 0x001020, 0x000408)

with SK68xx(PINS[0], 24, "SKC6805MINI-RVA-005", auto_write=False) as pixels:
    while True:
        for head in range(len(pixels)):
            pixels.fill(0)
            for behind, color in enumerate(TAIL):
                pixels[head - behind] = color  # a negative index counts back from the end
            pixels.show()
            time.sleep(0.04)
