# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The output for a plain pin on an RP2040 or RP2350.

The firmware borrows a PIO state machine for each frame. If none is free it sends nothing, without
a word, and the strip stays lit.
"""

from array import array

from .pin import PinOutput

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Output, Part, Pin

_NOP = 0xA042
_BORROWED_INSTRUCTIONS = 4  # the length of the firmware's own program


class Rp2PinOutput(PinOutput):
    """Refuses a strip for which there is no state machine to borrow."""

    in_use = 0  # how many have a strip; PIOOutput leaves them a state machine

    def begin(self, profile: "Part", length: int) -> None:
        require_free_machine()
        super().begin(profile, length)
        Rp2PinOutput.in_use += 1

    def deinit(self) -> None:
        Rp2PinOutput.in_use -= 1
        super().deinit()


def require_free_machine() -> None:
    """Raise unless the firmware could borrow a state machine now."""
    from rp2pio import StateMachine

    try:
        StateMachine(array("H", [_NOP] * _BORROWED_INSTRUCTIONS), frequency=0).deinit()
    except RuntimeError:
        raise RuntimeError(
            "A strip on a plain pin needs one free PIO state machine: "
            + "deinit() another strip, or join two strips in series"
        ) from None


def as_output(source: object, pin: "Pin") -> "Output":
    """Return the output that a strip or a split output is to use, for a pin or an output."""
    return pin if hasattr(pin, "begin") else Rp2PinOutput(pin)
