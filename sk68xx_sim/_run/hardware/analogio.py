# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``analogio``: every input has a knob."""

from ..controls import Knob
from ._pins import Peripheral, Pin


class AnalogIn(Peripheral):
    reference_voltage = 3.3

    def __init__(self, pin: Pin) -> None:
        super().__init__(pin)
        self._knob = self.panel.control(Knob, pin.name)

    @property
    def value(self) -> int:
        self.clock.poll_input()
        return round(self._knob.percent / 100 * 65535)


class AnalogOut(Peripheral):
    """Nothing is connected to it."""

    value = 0
