# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``rotaryio``: an encoder is named after its first pin, and a click is one count."""

from ..controls import Encoder
from ._pins import Peripheral, Pin


class IncrementalEncoder(Peripheral):
    def __init__(self, pin_a: Pin, pin_b: Pin, divisor: int = 4) -> None:
        super().__init__(pin_a, pin_b)
        self.divisor = divisor
        self._encoder = self.panel.control(Encoder, pin_a.name)
        self.position = 0

    @property
    def position(self) -> int:
        self.clock.poll_input()
        return self._encoder.clicks - self._zero

    @position.setter
    def position(self, position: int) -> None:
        self._zero = self._encoder.clicks - position
