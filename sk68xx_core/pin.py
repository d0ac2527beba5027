# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The output for a plain pin."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


class PinOutput:
    """Sends through ``neopixel_write``."""

    def __init__(self, pin: "Any") -> None:
        self.pin = pin
        self._power: "Any" = None

    def begin(self, profile: "Any", length: int) -> None:
        try:
            import board
            from digitalio import DigitalInOut
            from neopixel_write import neopixel_write
        except ImportError:
            raise RuntimeError("No neopixel_write here: use sk68xx_spi.SPIOutput") from None
        self._send = neopixel_write
        on_board = self.pin is getattr(board, "NEOPIXEL", None)
        self.pin = DigitalInOut(self.pin)
        self.pin.switch_to_output()
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        switch = on_board and (inverted or getattr(board, "NEOPIXEL_POWER", None))
        if switch:
            try:
                self._power = DigitalInOut(switch)
                self._power.switch_to_output(not inverted)
            except ValueError:
                pass  # the program drives the switch itself

    def write(self, buffer: bytearray) -> None:
        self._send(self.pin, buffer)

    def deinit(self) -> None:
        self.pin.deinit()
        if self._power:
            self._power.deinit()


def as_output(source: "Any", pin: "Any") -> "Any":
    """Return the output that a strip or a split output is to use, for a pin or an output."""
    return pin if hasattr(pin, "begin") else PinOutput(pin)
