# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows frames as they come: in colour on a terminal, and as lines of text anywhere else."""

from __future__ import annotations

import os
import shutil
import sys
from itertools import groupby, islice
from time import monotonic as real_seconds
from typing import Any, TextIO

from .._messages import printable
from .light import Color, glow, name_of
from .lines import Line, Wiring

_REDRAW_S = 1 / 60
_MAX_RUNS = 8
_HIDE_CURSOR, _SHOW_CURSOR, _PLAIN = "\x1b[?25l", "\x1b[?25h", "\x1b[0m"


def is_colour_terminal(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        return False
    return "utf" in stream.encoding.lower()


class TextView:
    """One line for each frame that changes something."""

    def __init__(self, wiring: Wiring, every_frame: bool) -> None:
        self._stream = sys.stdout
        self._wiring = wiring
        self._shown: dict[str, bytes] = {}
        if every_frame:
            wiring.on_frame = self._print

    def close(self) -> None:
        for line in self._wiring.lines.values():
            self._print(line)

    def _print(self, line: Line) -> None:
        if self._shown.get(line.name) == line.state:
            return
        self._shown[line.name] = line.state
        runs = groupby(zip(line.layout.pixels(line.state), glow(line.layout, line.state)))
        words = [
            f"{len(list(same))} x {name_of(color)} {drives}"
            for (drives, color), same in islice(runs, _MAX_RUNS + 1)
        ]
        if len(words) > _MAX_RUNS:
            words[-1] = "..."
        when = f"{line.frames[-1].start_ns / 1e9:8.3f} s  {printable(line.name)}"
        print(
            f"{when}  frame {line.count}  {line.current:.1f} mA  {', '.join(words)}",
            file=self._stream,
        )


def _ink(color: Color) -> str:
    red, green, blue = color if any(color) else (40, 40, 40)  # a dark pixel stays visible
    if os.environ.get("TERM_PROGRAM") == "Apple_Terminal":  # it has only 256 colours
        return (
            f"\x1b[38;5;{16 + (red + 25) // 51 * 36 + (green + 25) // 51 * 6 + (blue + 25) // 51}m"
        )
    return f"\x1b[38;2;{red};{green};{blue}m"


def _picture(line: Line, columns: int, height: int) -> list[str]:
    """The pixels, and below them each die on its own if there is room."""
    gap = " " if line.grid or line.layout.count * 2 <= columns - 2 else ""
    fit = max((columns - 2) // (1 + len(gap)), 1)
    rows = line.rows(fit)

    def draw(label: str, row: list[int | None], colors: list[Color], shape: str) -> str:
        cells = (" " if index is None else _ink(colors[index]) + shape for index in row[:fit])
        return f"{label:2}{gap.join(cells)}{_PLAIN}"

    colors = glow(line.layout, line.state)
    picture = [draw("", row, colors, "●") for row in rows[: max(height - 2, 1)]]
    dies = dict.fromkeys("RGB" + "".join(part.order for part, _ in line.layout.runs))
    if len(rows) == 1 and height >= len(dies) + 3:
        picture += [draw(die, rows[0], glow(line.layout, line.state, die), "▪") for die in dies]
    status = f"frame {line.count}, about {line.current:.0f} mA, {line.rates()}"
    if len(picture) < len(rows) or len(rows[0]) > fit:
        status += "; the window hides some pixels"
    return [line.title()[:columns], *picture, status[:columns]]


class _Above:
    """A stream whose text appears above the drawing."""

    def __init__(self, stream: TextIO, view: TerminalView) -> None:
        self._stream = stream
        self._view = view

    def write(self, text: str) -> int:
        if text:
            self._view.make_room(unfinished_line=not text.endswith("\n"))
            self._stream.write(text)
            self._stream.flush()
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class TerminalView:
    """Redraws every strip in place."""

    def __init__(self, wiring: Wiring, every_frame: bool) -> None:
        self._streams = sys.stdout, sys.stderr
        self._wiring = wiring
        self._height = 0
        self._drawn_at = 0.0
        self._stale = False
        self._unfinished_line = False
        if every_frame:
            wiring.on_frame = self._on_frame
            wiring.clock.before_waiting = self._refresh
            sys.stdout, sys.stderr = (_Above(stream, self) for stream in self._streams)
            self._write(_HIDE_CURSOR)

    def make_room(self, unfinished_line: bool) -> None:
        self._write(self._to_top() + "\x1b[J" if self._height else "")
        self._height = 0
        self._stale = True
        self._unfinished_line = unfinished_line

    def close(self) -> None:
        sys.stdout, sys.stderr = self._streams
        try:
            self._draw()
        finally:
            self._write(_PLAIN + _SHOW_CURSOR)

    def _on_frame(self, line: Line) -> None:
        self._stale = True
        self._refresh(0)

    def _refresh(self, pause_s: float) -> None:
        if self._stale and real_seconds() + pause_s - self._drawn_at > _REDRAW_S:
            self._draw()

    def _draw(self) -> None:
        lines = self._wiring.lines.values()
        size = shutil.get_terminal_size()
        columns, height = size.columns or 80, size.lines or 24  # a serial console may report 0
        share = (height - 1) // max(len(lines), 1)
        rows = [row for line in lines for row in _picture(line, columns - 1, share)][: height - 1]
        if rows:
            start = "\n" if self._unfinished_line else self._to_top()
            self._height, self._unfinished_line, self._stale = len(rows), False, False
            self._write(start + "".join(f"{row}\x1b[K\n" for row in rows) + "\x1b[J")
            self._drawn_at = real_seconds()

    def _to_top(self) -> str:
        return f"\r\x1b[{self._height}A" if self._height else ""

    def _write(self, text: str) -> None:
        self._streams[0].write(text)
        self._streams[0].flush()
