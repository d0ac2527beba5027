# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The things that a hand works: buttons, knobs and encoders."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any

from .clock import Clock

_TAP_NS = 150_000_000
_KNOB_STEP_PERCENT = 5


class Control(ABC):
    kind: str
    example: str  # of a value for --input
    key_help: str

    def __init__(self, name: str, clock: Clock) -> None:
        self.name = name
        self.watchers: list[Callable[[], None]] = []
        self._clock = clock

    @abstractmethod
    def state(self) -> str: ...

    @abstractmethod
    def set(self, value: Any) -> None:
        """Do what ``--input`` asks."""

    @abstractmethod
    def press_key(self, shift: bool) -> None:
        """Do what the control's key on the keyboard asks."""

    def example_cue(self) -> str:
        return f"{self.name}{self.example}@1"

    def _tell_watchers(self) -> None:
        for watcher in self.watchers:
            watcher()


class Button(Control):
    """A switch, a key or a touch pad."""

    kind = "button"
    example = ""
    key_help = "A button's key taps it; with Shift it holds it or lets go"

    presses = 0
    _pressed = False
    _tap_is_unseen = False
    _moves = 0

    def state(self) -> str:
        return "down" if self._pressed else "up"

    def set(self, value: bool | None) -> None:
        """Hold, let go, or tap if ``value`` is None."""
        was_pressed, self._pressed = self._pressed, value is not False
        self._tap_is_unseen = value is None
        self._moves += 1
        if self._pressed != was_pressed:
            self.presses += self._pressed
            self._tell_watchers()

    def press_key(self, shift: bool) -> None:
        self.set(not self._pressed if shift else None)

    def read(self) -> bool:
        """A tap is timed from the first read, as a person holds on until a slow loop answers."""
        if self._tap_is_unseen:
            self._tap_is_unseen = False
            tap = self._moves
            self._clock.at(self._clock.now_ns + _TAP_NS, lambda: self._end_tap(tap))
        return self._pressed

    def _end_tap(self, tap: int) -> None:
        if tap == self._moves:
            self.set(False)


class Knob(Control):
    """A potentiometer, or any other source of a voltage."""

    kind = "knob"
    example = "=75%"
    key_help = "A knob's key turns it up; with Shift, down. The arrows work too"

    percent = 50.0

    def state(self) -> str:
        return f"{self.percent:g}%"

    def set(self, value: float) -> None:
        self.percent = min(max(value, 0), 100)
        self._tell_watchers()

    def press_key(self, shift: bool) -> None:
        self.set(self.percent + (-_KNOB_STEP_PERCENT if shift else _KNOB_STEP_PERCENT))


class Encoder(Control):
    """A knob with clicks and no ends."""

    kind = "encoder"
    example = "=+3"
    key_help = Knob.key_help

    clicks = 0

    def state(self) -> str:
        return f"{self.clicks:+}"

    def set(self, value: int) -> None:
        self.clicks += value
        self._tell_watchers()

    def press_key(self, shift: bool) -> None:
        self.set(-1 if shift else 1)
