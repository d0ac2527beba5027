# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``digitalio``: every input has a button, which works against its pull."""

from __future__ import annotations

from ..controls import Button
from ._pins import Peripheral


class Direction:
    INPUT, OUTPUT = "INPUT", "OUTPUT"


class DriveMode:
    PUSH_PULL, OPEN_DRAIN = "PUSH_PULL", "OPEN_DRAIN"


class Pull:
    UP, DOWN = "UP", "DOWN"


class DigitalInOut(Peripheral):
    _pull: str | None = None
    _direction = Direction.INPUT
    _level = False

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        self.direction, self.value = Direction.OUTPUT, value

    def switch_to_input(self, pull: str | None = None) -> None:
        self.direction, self.pull = Direction.INPUT, pull

    @property
    def direction(self) -> str:
        return self._direction

    @direction.setter
    def direction(self, direction: str) -> None:
        self._direction, self._pull, self._level = direction, None, False
        if direction == Direction.INPUT:
            self._button()

    @property
    def value(self) -> bool:
        button = self._button() if self._direction == Direction.INPUT else None
        self.clock.poll_input()
        return button.read() != (self._pull == Pull.UP) if button else self._level

    @value.setter
    def value(self, level: bool) -> None:
        self._require(Direction.OUTPUT, "value can be set")
        self._level = bool(level)

    @property
    def pull(self) -> str | None:
        self._require(Direction.INPUT, "pull is used")
        return self._pull

    @pull.setter
    def pull(self, pull: str | None) -> None:
        self._require(Direction.INPUT, "pull is used")
        self._pull = pull

    def _require(self, direction: str, what: str) -> None:
        if self._direction != direction:
            kind = direction.lower()
            raise AttributeError(f"{what} only on an {kind}: call switch_to_{kind}() first")

    def _button(self) -> Button:
        """Made on demand: every pin starts as an input, and most then become outputs."""
        return self.panel.control(Button, self._name)
