# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""For new hardware: lights each LED in turn, and says what you should see."""

import time

import board

from sk68xx_pixels import SK68xx

# The data pin is the first of these that the board has. To choose: PINS = [board.GP5]
NAMES = ("D18", "GP18", "D2", "A1", "IO4")
PINS = [getattr(board, name) for name in NAMES if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"
print("The data pin is", PINS[0])
COUNT, PART = 8, "SKC6812RGBY-000"  # change these to suit

LEDS = (
    ("red", 0xFF0000, "Dark: check DIN, GND and the level shifter. Green: not GRB."),
    ("green", 0x00FF00, "Mixed colours: the pixels have more or fewer LEDs than PART."),
    ("blue", 0x0000FF, "Dim or missing: the supply is under 3.7 V at the strip."),
    ("yellow", (0, 0, 0, 255), "White: it is an RGBW part, and needs its own Profile."),
)


def expect(sight, otherwise):
    print(f"You should see {sight}.\n    {otherwise}")
    time.sleep(3)


with SK68xx(PINS[0], COUNT, PART, brightness=0.2) as pixels:
    for name, color, otherwise in LEDS[: pixels.bpp]:
        pixels.fill(color)
        expect(f"every pixel {name}", otherwise)
    pixels.fill(0xFFFFFF)
    expect("a steady, bluish white", "Flicker: check logic level, ground and supply.")
    pixels.fill(0)
    pixels[-1] = 0xFFFFFF
    expect(
        "only the last pixel lit",
        "Another one: COUNT is too low. None: it is too high, or the strip is broken.",
    )
