# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The output for a plain pin."""

if False:  # for type checkers only; a board's compiler drops the block
    from digitalio import DigitalInOut

    from .interfaces import Buffer, Output, Part, Pin


class PinOutput:
    """Sends through ``neopixel_write``."""

    def __init__(self, pin: "Pin") -> None:
        self.pin = pin
        self._power: "DigitalInOut | None" = None

    def begin(self, profile: "Part", length: int) -> None:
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
        # Most boards have no switch, and a SAMD21 has no RAM for code that it does not need.
        if on_board and (
            hasattr(board, "NEOPIXEL_POWER") or hasattr(board, "NEOPIXEL_POWER_INVERTED")
        ):
            from .power_switch import switch_on

            self._power = switch_on()

    def write(self, buffer: "Buffer") -> None:
        self._send(self.pin, buffer)

    def deinit(self) -> None:
        self.pin.deinit()
        if self._power:
            self._power.deinit()


def as_output(source: object, pin: "Pin") -> "Output":
    """Return the output that a strip or a split output is to use, for a pin or an output."""
    return pin if hasattr(pin, "begin") else PinOutput(pin)
