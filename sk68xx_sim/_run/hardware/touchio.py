# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``touchio``: every pad is a button."""

from ..controls import Button
from ._pins import Peripheral, Pin

_UNTOUCHED = 1000


class TouchIn(Peripheral):
    def __init__(self, pin: Pin, pull: object = None) -> None:
        super().__init__(pin)
        self._pad = self.panel.control(Button, pin.name)
        self.threshold = _UNTOUCHED + 150

    @property
    def value(self) -> bool:
        """A script's threshold suits its own pad, so it has no say here."""
        self.clock.poll_input()
        return self._pad.read()

    @property
    def raw_value(self) -> int:
        return self.threshold + 3000 if self.value else min(_UNTOUCHED, self.threshold)
