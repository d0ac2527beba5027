# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A lamp that goes dim, bright and off in turn. The button joins its pin to ground."""

import time

import board
from digitalio import DigitalInOut, Pull

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"
KEYS = [getattr(board, name) for name in ("D17", "GP17", "D3", "A3", "IO5") if hasattr(board, name)]
assert KEYS, f"Put your button's pin in KEYS. This board has {dir(board)}"
LEVELS = (0, 0.2, 1)

button = DigitalInOut(KEYS[0])
button.switch_to_input(Pull.UP)
with SK68xx(PINS[0], 8, "SKC6812RGBY-000", brightness=0, max_current=400) as pixels:
    pixels.fill((120, 80, 20, 255))  # warm: mostly the yellow die
    presses, was_down = 0, False
    while True:
        is_down = not button.value
        if is_down and not was_down:
            presses += 1
            pixels.brightness = LEVELS[presses % len(LEVELS)]
        was_down = is_down
        time.sleep(0.02)  # longer than the contacts bounce
