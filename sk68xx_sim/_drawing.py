# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A strip as text: a coloured picture for a terminal, or one line of words for a pipe."""

from __future__ import annotations

import os
import shutil
from itertools import groupby
from typing import TextIO

from ._layout import Layout
from ._light import Color, glow, name_of
from ._messages import flow, width_of

Grid = list[list["int | None"]]  # rows of pixel indices; None is a gap

_HIDE_CURSOR, _SHOW_CURSOR, _PLAIN = "\x1b[?25l", "\x1b[?25h", "\x1b[0m"
_CLEAR_RIGHT, _CLEAR_BELOW = "\x1b[K", "\x1b[J"


def is_colour_terminal(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        return False
    return "utf" in stream.encoding.lower()


def folded(count: int, width: int, zigzag: bool = False) -> Grid:
    width = min(width, count)
    rows: Grid = []
    for start in range(0, count, width):
        row = [index if index < count else None for index in range(start, start + width)]
        rows.append(row[::-1] if zigzag and len(rows) % 2 else row)
    return rows


def in_words(layout: Layout, state: bytes, width: int) -> str:
    """Runs of equal pixels, such as ``3 x red (255, 0, 0)``: the first, and as many as fit."""
    text, left = "", layout.count
    for (drives, color), same in groupby(zip(layout.pixels(state), glow(layout, state, 255))):
        count = len(list(same))
        longer = f"{text}{', ' if text else ''}{count} x {name_of(color)} {drives}"
        if text and len(longer + _more(left - count)) > width:
            break
        text, left = longer, left - count
    return text + _more(left)


def _more(count: int) -> str:
    return f", {count} more" if count else ""


def _ink(color: Color) -> str:
    red, green, blue = color if any(color) else (40, 40, 40)  # a dark pixel stays visible
    if os.environ.get("TERM_PROGRAM") == "Apple_Terminal":  # it has only 256 colours
        return (
            f"\x1b[38;5;{16 + (red + 25) // 51 * 36 + (green + 25) // 51 * 6 + (blue + 25) // 51}m"
        )
    return f"\x1b[38;2;{red};{green};{blue}m"


def picture(
    layout: Layout,
    state: bytes,
    width: int,
    height: int,
    grid: Grid | None = None,
    brightest: int = 255,
) -> list[str]:
    """Rows of pixels, and below them each die on its own if there is room.

    :param brightest: The highest drive so far, so that a dim show is not drawn muddy.
    """
    gap = " " if grid or layout.count * 2 <= width - 2 else ""
    fit = max((width - 2) // (1 + len(gap)), 1)
    grid = grid or folded(layout.count, fit)

    def draw(label: str, row: list[int | None], colors: list[Color], shape: str) -> str:
        cells = (" " if index is None else _ink(colors[index]) + shape for index in row[:fit])
        return f"{label:2}{gap.join(cells)}{_PLAIN}"

    is_cut = len(grid) > max(height, 1) or len(grid[0]) > fit
    note = flow(["The window hides some pixels"], width) if is_cut else []
    colors = glow(layout, state, brightest)
    rows = [draw("", row, colors, "●") for row in grid[: max(height - len(note), 1)]]
    dies = dict.fromkeys("RGB" + "".join(part.order for part, _ in layout.runs))
    if len(grid) == 1 and height > len(dies) + len(note):
        rows += [draw(die, grid[0], glow(layout, state, brightest, die), "▪") for die in dies]
    return rows + note


class Screen:
    """Rows at the foot of a terminal, redrawn in place.

    The cursor is hidden only during a write, so there is nothing to restore afterwards.
    """

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self._rows = 0

    def size(self) -> tuple[int, int]:
        """The width and the height that `draw` can fill."""
        return width_of(self._stream), (shutil.get_terminal_size().lines or 24) - 1

    def draw(self, rows: list[str]) -> None:
        """Replace the last drawing. No rows erase it."""
        rows = rows[: self.size()[1]]
        if not (rows or self._rows):
            return
        to_top = f"\r\x1b[{self._rows}A" if self._rows else ""
        self._rows = len(rows)
        text = "".join(f"{row}{_CLEAR_RIGHT}\n" for row in rows)
        self._stream.write(f"{_HIDE_CURSOR}{to_top}{text}{_CLEAR_BELOW}{_SHOW_CURSOR}")
        self._stream.flush()

    def leave(self) -> None:
        """Let the last drawing stay; the next one starts where the cursor is."""
        self._rows = 0
