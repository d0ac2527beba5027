# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The controls that a script has made, worked by cues and by keys."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from string import ascii_lowercase, digits
from typing import TypeVar, cast

from .._messages import UnusableInput
from .clock import Clock
from .controls import Button, Control
from .cues import Cue

_KEYS = ascii_lowercase + digits
_C = TypeVar("_C", bound=Control)


class Panel:
    def __init__(self, clock: Clock, cues: list[Cue]) -> None:
        self._made: dict[tuple[type[Control], str], Control] = {}
        self.controls = self._made.values()
        self.on_new: Callable[[Control], None] = lambda control: None
        self.on_change: Callable[[Control], None] = lambda control: None
        self.was_worked = False
        self._clock = clock
        self._cues = cues
        self._last_turned: Control | None = None

    def control(self, kind: type[_C], name: str) -> _C:
        """The control on a pin. Like a real one, it outlives the objects that read it."""
        if (kind, name) in self._made:
            return cast("_C", self._made[kind, name])
        control = self._made[kind, name] = kind(name, self._clock)
        self.on_new(control)
        control.watchers.append(partial(self._note_change, control))
        for cue in self._cues:
            if (cue.kind, cue.name) == (kind, name):
                self._clock.at(cue.time_ns, partial(control.set, cue.value))
        return control

    def keys(self) -> dict[str, Control]:
        return dict(zip(_KEYS, self.controls))

    def press_key(self, key: str) -> None:
        """``key`` is a character, or ``"up"`` or ``"down"`` for the knob that was last turned."""
        if key in ("up", "down"):
            knobs = (control for control in self.controls if not isinstance(control, Button))
            control, shift = self._last_turned or next(knobs, None), key == "down"
        else:
            control, shift = self.keys().get(key.lower()), key.isupper()
        if control is not None:
            control.press_key(shift)
            if not isinstance(control, Button):
                self._last_turned = control

    def late_cues(self) -> list[Cue]:
        return [cue for cue in self._cues if cue.time_ns > self._clock.now_ns]

    def check_cues(self) -> None:
        """Only the end of a run shows that the script never made a cue's control."""
        for cue in self._cues:
            if (cue.kind, cue.name) not in self._made:
                forms = [control.example_cue() for control in self.controls]
                cure = f"its inputs take {', '.join(forms)}" if forms else "it made no inputs"
                raise UnusableInput(
                    f"--input {cue.text}: the script made no {cue.kind.kind} {cue.name}; {cure}"
                )

    def _note_change(self, control: Control) -> None:
        self.was_worked = True
        self.on_change(control)
