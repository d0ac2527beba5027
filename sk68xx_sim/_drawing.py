# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A strip as text: a coloured picture for a terminal, or one line of words for a pipe."""

from __future__ import annotations

import os
import shutil
from collections import defaultdict
from itertools import groupby
from typing import TextIO

from ._layout import Layout
from ._light import Color, glow, name_of
from ._messages import flow, width_of
from ._shapes import Shape, matrix

_HIDE_CURSOR, _SHOW_CURSOR, _PLAIN = "\x1b[?25l", "\x1b[?25h", "\x1b[0m"
_CLEAR_RIGHT, _CLEAR_BELOW = "\x1b[K", "\x1b[J"


def is_colour_terminal(stream: TextIO) -> bool:
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb" or not stream.isatty():
        return False
    return "utf" in stream.encoding.lower()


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
    shape: Shape | None = None,
    brightest: int = 255,
) -> list[str]:
    """Rows of pixels, and below them each die on its own if there is room.

    :param brightest: The highest drive so far, so that a dim show is not drawn muddy.
    """
    step = 2 if shape or layout.count * 2 <= width - 2 else 1  # characters a pixel
    room = max(width - 2, 1)
    grid: dict[int, dict[int, int]] = defaultdict(dict)  # indices, by row and character
    for index, x, y in (shape or matrix(room))(layout.count):
        grid[round(y)][round(x * step)] = index

    def draw(label: str, row: dict[int, int], colors: list[Color], dot: str) -> str:
        columns = range(min(max(row, default=-1) + 1, room))
        cells = (_ink(colors[row[x]]) + dot if x in row else " " for x in columns)
        return f"{label:2}{''.join(cells)}{_PLAIN}"

    tall = max(grid) + 1
    is_cut = tall > max(height, 1) or max(map(max, grid.values())) >= room
    note = flow(["The window hides some pixels"], width) if is_cut else []
    colors = glow(layout, state, brightest)
    rows = [draw("", grid[y], colors, "●") for y in range(min(tall, max(height - len(note), 1)))]
    dies = dict.fromkeys("RGB" + "".join(part.order for part, _ in layout.runs))
    if tall == 1 and height > len(dies) + len(note):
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
