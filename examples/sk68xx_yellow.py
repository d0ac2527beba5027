# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Only a fourth value lights the yellow die."""

import time

import board

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"

with SK68xx(PINS[0], 8, "SKC6812RGBY-000", brightness=0.5) as pixels:
    pixels.fill((255, 255, 255))  # white, from red, green and blue
    time.sleep(1)
    pixels.fill((0, 0, 0, 255))  # the yellow die alone
    time.sleep(1)
    pixels.fill((128, 0, 0, 255))  # amber: yellow with some red
    time.sleep(1)
