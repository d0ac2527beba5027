# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""For new hardware: lights each die in turn, and says what you should see."""

import time

import board

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"
COUNT, PART = 8, "SKC6812RGBY-000"  # change these to suit

DIES = (
    ("red", (255, 0, 0), "Dark: check DIN, GND and the level shifter. Green: not a GRB part."),
    ("green", (0, 255, 0), "Mixed colours: the part has another number of dies than PART."),
    ("blue", (0, 0, 255), "Dim or missing: the supply is under 3.7 V at the strip."),
    ("yellow", (0, 0, 0, 255), "White: it is an RGBW part, and needs its own Profile."),
)


def expect(sight: str, otherwise: str) -> None:
    print(f"You should see {sight}.\n    {otherwise}")
    time.sleep(3)


with SK68xx(PINS[0], COUNT, PART, brightness=0.2) as pixels:
    for name, color, otherwise in DIES[: pixels.bpp]:
        pixels.fill(color)
        expect(f"every pixel {name}", otherwise)
    pixels.fill(0xFFFFFF)
    expect("a steady, bluish white", "Flicker: check the logic level, ground and supply.")
    pixels.fill(0)
    pixels[-1] = 0xFFFFFF
    expect("only the last pixel lit", "Another one: COUNT is too low. None: too high, or a break.")
