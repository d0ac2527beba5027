# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The switch that some boards have in the supply of their own pixels."""

if False:  # for type checkers only; a board's compiler drops the block
    from digitalio import DigitalInOut


def switch_on() -> "DigitalInOut | None":
    """Power the pixels on ``board.NEOPIXEL``. Return the switch, if there is one to release."""
    import board
    from digitalio import DigitalInOut

    inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
    pin = inverted or getattr(board, "NEOPIXEL_POWER", None)
    if not pin:
        return None
    try:
        switch = DigitalInOut(pin)
    except ValueError:
        return None  # the program drives the switch itself
    switch.switch_to_output(not inverted)
    return switch
