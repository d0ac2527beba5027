# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A lamp that dawns over half an hour, from a dim red glow to warm white."""

import time

import board

from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a board with no PIO, give the strip the pin itself
MINUTES = 30
STEPS = 3600

pixels = SK68xx(
    PIOOutput(PIN),
    24,
    "SKC6812RGBY-000",
    brightness=0,
    auto_write=False,
    max_current=450,
    correction=Correction(gamma=2.2, white=2700),
    dither=True,
)

for step in range(1, STEPS + 1):
    dawn = step / STEPS
    pixels.fill((255, 150 + 105 * dawn, 255 * dawn))
    pixels.brightness = dawn**2  # the eye sees small changes in dim light
    pixels.show()
    time.sleep(MINUTES * 60 / STEPS)
