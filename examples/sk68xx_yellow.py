# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Only a fourth value lights the yellow LED."""

import time

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

with SK68xx(PIN, 8, "SKC6812RGBY-000", brightness=0.5) as pixels:
    pixels.fill((255, 255, 255))  # white, from red, green and blue
    time.sleep(1)
    pixels.fill((0, 0, 0, 255))  # the yellow LED alone
    time.sleep(1)
    pixels.fill((128, 0, 0, 255))  # amber: yellow with some red
    time.sleep(1)
