# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The output for a plain pin on an nRF52, whose firmware cuts a long frame without a word."""

from .pin import PinOutput

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Output, Part, Pin

_MOST_BYTES = 4095  # it puts the count of bits, plus two, into a register of 15 bits


class NrfPinOutput(PinOutput):
    """Refuses a strip that it could not send whole."""

    def begin(self, profile: "Part", length: int) -> None:
        if length > _MOST_BYTES:
            raise ValueError(
                f"An nRF52 sends at most {_MOST_BYTES} bytes from a pin, not {length}: use at most "
                + f"{_MOST_BYTES // profile.bpp} pixels on each, with sk68xx_split.SplitOutput"
            )
        super().begin(profile, length)


def as_output(source: object, pin: "Pin") -> "Output":
    """Return the output that a strip or a split output is to use, for a pin or an output."""
    return pin if hasattr(pin, "begin") else NrfPinOutput(pin)
