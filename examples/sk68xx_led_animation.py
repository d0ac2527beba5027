# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Adafruit's LED_Animation library takes the strip as it takes a NeoPixel."""

import board
from adafruit_led_animation.animation.comet import Comet
from adafruit_led_animation.animation.rainbow import Rainbow
from adafruit_led_animation.sequence import AnimationSequence

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4

pixels = SK68xx(PIN, 24, "SKC6812RGBY-000", bpp=3, auto_write=False, max_current=500)
show = AnimationSequence(
    Rainbow(pixels, speed=0.04, period=2),
    Comet(pixels, speed=0.04, color=(255, 255, 255), tail_length=8, bounce=True),
    advance_interval=2,
)
while True:
    show.animate()
