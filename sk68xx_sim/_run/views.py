# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows a run as it goes: in colour on a terminal, and as lines of text anywhere else."""

from __future__ import annotations

import sys
from time import monotonic as real_seconds
from typing import Any, TextIO

from .._drawing.shutter import Shutter
from .._drawing.text import Screen, in_words, picture
from .._lineup import Lineup, State, joined
from .._messages import flow, plural, printable, say, width_of
from .clock import TICK_S
from .controls import Control
from .panel import Panel
from .strip import Strip
from .wiring import Wiring

_CTRL_C = "Ctrl-C stops"


def _label(control: Control, keys: dict[str, Control]) -> str:
    key = "".join(f"[{key}] " for key in keys if keys[key] is control)
    return f"{key}{control.name} {control.kind} {control.state()}"


class TextView:
    """One line for each frame that changes something, and for each move of a control."""

    def __init__(self, wiring: Wiring, panel: Panel, has_keys: bool) -> None:
        self._stream = sys.stdout
        self._wiring = wiring
        self._panel = panel
        self._has_keys = has_keys
        self._shown: dict[str, State] = {}
        self._explained: set[str] = set()

    def follow(self) -> None:
        self._wiring.on_frame = self._print_frame
        self._panel.on_change = self._print_control
        if self._has_keys:
            self._panel.on_new = self._introduce
        if self._stream.isatty():
            say(_CTRL_C, self._stream)

    def refresh(self) -> None:
        """Every line is printed at once."""

    def step_aside(self) -> None:
        """Other output may come between any two lines."""

    def start_afresh(self) -> None:
        """No line is ever written over."""

    def close(self) -> None:
        for strip in self._wiring.strips:
            self._print_frame(strip)

    def _introduce(self, control: Control) -> None:
        if control.key_help not in self._explained:
            self._explained.add(control.key_help)
            say(control.key_help, self._stream)
        say(_label(control, self._panel.keys()), self._stream)

    def _print_control(self, control: Control) -> None:
        now_s = self._wiring.clock.now_ns / 1e9
        print(f"{now_s:8.3f} s  {printable(_label(control, {}))}", file=self._stream)

    def _print_frame(self, strip: Strip) -> None:
        if self._shown.get(strip.name) == strip.state:
            return
        self._shown[strip.name] = strip.state
        when = f"{strip.frames[-1].start_ns / 1e9:8.3f} s  {printable(strip.name)}"
        start = f"{when}  frame {strip.count}  {strip.current:.1f} mA  "
        room = width_of(self._stream) - len(start)
        say(start + in_words(strip.lineup, strip.state, room), self._stream)


class _Above:
    """A stream whose text appears above the drawing."""

    def __init__(self, stream: TextIO, view: TerminalView) -> None:
        self._stream = stream
        self._view = view

    def write(self, text: str) -> int:
        if text:
            self._view.step_aside(unfinished_line=not text.endswith("\n"))
            self._stream.write(text)
            self._stream.flush()
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class TerminalView:
    """Redraws every strip in place, above the controls."""

    def __init__(self, wiring: Wiring, panel: Panel, has_keys: bool) -> None:
        self._streams = sys.stdout, sys.stderr
        self._screen = Screen(sys.stdout)
        self._wiring = wiring
        self._panel = panel
        self._has_keys = has_keys
        self._shutters: dict[Strip, Shutter] = {}
        self._drawn_at = 0.0
        self._stale = True
        self._unfinished_line = False

    def follow(self) -> None:
        self._wiring.on_frame = self._on_frame
        self._panel.on_new = self._panel.on_change = self._on_control
        sys.stdout, sys.stderr = (_Above(stream, self) for stream in self._streams)
        self.refresh()

    def refresh(self) -> None:
        if self._stale or any(shutter.is_behind for shutter in self._shutters.values()):
            width, height = self._screen.size()
            footer = self._footer(width, height // 2)
            strips = self._strips(width, height - len(footer))
            self._draw((strips or flow(["Waiting for the first frame"], width)) + footer)

    def step_aside(self, unfinished_line: bool = False) -> None:
        """Erase the drawing, as other output is about to take its place."""
        self._screen.draw([])
        self._stale = True
        self._unfinished_line = unfinished_line

    def start_afresh(self) -> None:
        """Something else has had the terminal, so the last drawing is out of reach."""
        self._screen.leave()
        self._stale = True

    def close(self) -> None:
        sys.stdout, sys.stderr = self._streams
        if any(shutter.is_behind for shutter in self._shutters.values()):
            self.refresh()  # a last flash is shown, and does not stay
        self._draw(self._strips(*self._screen.size()))

    def _on_control(self, control: Control) -> None:
        self._stale = True

    def _on_frame(self, strip: Strip) -> None:
        if strip not in self._shutters:
            self._shutters[strip] = Shutter(strip.lineup)
        self._shutters[strip].add(strip.state)
        if strip.count == 1 or real_seconds() - self._drawn_at > TICK_S:
            self.refresh()

    def _strips(self, width: int, height: int) -> list[str]:
        strips = self._wiring.strips
        states = [
            self._shutters[strip].take() if strip in self._shutters else strip.state
            for strip in strips
        ]
        rows: list[str] = []
        for strip, state in zip(strips, states):
            title = flow([strip.title()], width)
            status = flow(
                [f"frame {strip.count}", f"about {strip.current:.0f} mA", *strip.rates()], width
            )
            room = height // len(strips) - len(title) - len(status)
            pixels = picture(strip.lineup, state, width, room, strip.shape, strip.brightest)
            rows += title + pixels + status
        if len(rows) <= height or not strips:
            return rows
        # There is no room for the words about each strip.
        title = flow([f"{plural(len(strips), 'strip')}, end to end"], width)[: height - 1]
        lineup = Lineup.end_to_end(strip.lineup for strip in strips)
        brightest = max(strip.brightest for strip in strips)
        room = height - len(title)
        return title + picture(lineup, joined(states), width, room, brightest=brightest)

    def _footer(self, width: int, height: int) -> list[str]:
        controls = self._panel.controls
        keys = self._panel.keys() if self._has_keys else {}
        rows = flow((_label(control, keys) for control in controls), width, "   ")
        hints = list(dict.fromkeys(control.key_help for control in keys.values()))
        if len(keys) < len(controls):
            hints.append("--input works the inputs that have no key")
        hint_rows = flow([*hints, _CTRL_C], width, ". ")
        return rows[: max(height - len(hint_rows), 1)] + hint_rows

    def _draw(self, rows: list[str]) -> None:
        if self._unfinished_line:
            self._streams[0].write("\n")
        self._stale = self._unfinished_line = False
        self._screen.draw(rows)
        self._drawn_at = real_seconds()
