# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm.touch``: the pad is a button."""

from __future__ import annotations

from collections.abc import Callable

from ...controls import Button
from .._pins import Peripheral, Pin


class TouchAlarm:
    def __init__(self, pin: Pin) -> None:
        with Peripheral(pin) as free_pin:
            self._pad = free_pin.panel.control(Button, pin.name)
        self.pin = pin

    def watch(self) -> Callable[[], bool]:
        """Start a sleep, and give the test of whether this alarm has ended it."""
        return self._pad.read
