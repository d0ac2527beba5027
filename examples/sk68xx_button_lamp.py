# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A lamp that goes dim, bright and off in turn. The button joins its pin to ground."""

import time

import board
from digitalio import DigitalInOut, Pull

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
LEVELS = (0, 0.2, 1)

button = DigitalInOut(board.GP17)
button.switch_to_input(Pull.UP)
pixels = SK68xx(PIN, 8, "SKC6812RGBY-000", brightness=0, max_current=400)
pixels.fill((120, 80, 20, 255))  # warm: mostly the yellow LED

presses, was_down = 0, False
while True:
    is_down = not button.value
    if is_down and not was_down:
        presses += 1
        pixels.brightness = LEVELS[presses % len(LEVELS)]
    was_down = is_down
    time.sleep(0.02)  # longer than the contacts bounce
