# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm.pin``: the pin has a button, and a press gives the level that the alarm waits for."""

from collections.abc import Callable

from ...controls import Button
from .._pins import Peripheral, Pin


class ButtonAlarm:
    def __init__(self, pin: Pin) -> None:
        with Peripheral(pin) as free_pin:
            self._button = free_pin.panel.control(Button, pin.name)
        self.pin = pin

    def watch(self) -> Callable[[], bool]:
        """Start a sleep, and give the test of whether this alarm has ended it."""
        return self._button.read


class PinAlarm(ButtonAlarm):
    def __init__(self, pin: Pin, value: bool, edge: bool = False, pull: bool = False) -> None:
        super().__init__(pin)
        self.value = value
        self._edge = edge

    def watch(self) -> Callable[[], bool]:
        button = self._button
        if not self._edge:
            return button.read
        button.read()  # so that a tap which came too early ends
        presses = button.presses
        return lambda: button.read() and button.presses > presses
