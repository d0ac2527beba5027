# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A strip as text: a coloured picture for a terminal, or one line of words for a pipe."""

from __future__ import annotations

import io
import os
import shutil
from functools import cache, lru_cache
from itertools import groupby
from typing import TYPE_CHECKING, TextIO

from .._lineup import Lineup, State
from .._messages import flow, width_of
from .light import Color, glow, name_of, on_screen
from .shapes import Dots, Shape, dots_of

if TYPE_CHECKING:
    from blessed import Terminal

_HIDE_CURSOR, _SHOW_CURSOR, _PLAIN = "\x1b[?25l", "\x1b[?25h", "\x1b[0m"
_CLEAR_RIGHT, _CLEAR_BELOW = "\x1b[K", "\x1b[J"
_UNLIT = (40, 40, 40)  # a dark pixel stays visible


@cache
def _terminal() -> Terminal:
    """Making one also switches on a Windows console's escape codes."""
    from blessed import Terminal  # it is slow to load, and a pipe has no use for it

    # Given stdout, it would question the terminal, which suspends a job in the background.
    terminal = Terminal(stream=io.StringIO(), force_styling=True)
    # Nearly all others have full colour, though few say so over ssh.
    terminal.number_of_colors = 256 if terminal.term_program == "Apple_Terminal" else 1 << 24
    return terminal


def is_colour_terminal(stream: TextIO) -> bool:
    is_fit = (
        stream.isatty() and "utf" in stream.encoding.lower() and os.environ.get("TERM") != "dumb"
    )
    return is_fit and _terminal().does_styling


def in_words(lineup: Lineup, state: State, width: int) -> str:
    """Runs of equal pixels, such as ``3 x red (255, 0, 0)``: the first, and as many as fit."""
    text, left = "", lineup.count
    pixels = ((part, drives) for part, dies in lineup.dies(state) for drives in zip(*dies))
    for (drives, color), same in groupby(pixels, lambda it: (it[1], on_screen(*it, 255))):
        count = len(list(same))
        numbers = ", ".join(f"{drive:g}" for drive in drives)
        longer = f"{text}{', ' if text else ''}{count} x {name_of(color)} ({numbers})"
        if text and len(longer + _more(left - count)) > width:
            break
        text, left = longer, left - count
    return text + _more(left)


def _more(count: int) -> str:
    return f", {count} more" if count else ""


@lru_cache(maxsize=8192)
def _ink(color: Color) -> str:
    return str(_terminal().color_rgb(*color if any(color) else _UNLIT))


@lru_cache(maxsize=32)
def _fitted(shape: Shape | None, count: int, width: int, height: int) -> Dots:
    """The pixels in each character. A picture that is too large is shrunk by a whole factor."""
    if shape is None:
        step, factor = 2 if count * 2 <= width else 1, -(-count // (width * height))
        cells = (divmod(index * step // factor, width) for index in range(count))
        return dots_of((index, x, y) for index, (y, x) in enumerate(cells))
    places = [(index, round(2 * x), round(y)) for index, x, y in shape(count)]
    factor = 1 + max(max(x // width, y // height) for _, x, y in places)
    return dots_of((index, x // factor, y // factor) for index, x, y in places)


def forget_shapes() -> None:
    """Call this when a shape has changed."""
    _fitted.cache_clear()


def picture(
    lineup: Lineup,
    state: State,
    width: int,
    height: int,
    shape: Shape | None = None,
    brightest: float = 255,
) -> list[str]:
    """Rows of pixels, and below them each die on its own if there is room.

    :param brightest: The highest drive so far, so that a dim show is not drawn muddy.
    """
    room, height = max(width - 2, 1), max(height, 1)
    dots = _fitted(shape, lineup.count, room, height)
    note = []
    if height > 1 and any(len(dot) > 1 for dot in dots.values()):
        note = flow(["Shrunk to fit: pixels share dots"], width)[: height - 1]
        dots = _fitted(shape, lineup.count, room, height - len(note))

    def draw(die: str | None, mark: str) -> list[str]:
        grid: dict[int, dict[int, str]] = {y: {} for y in range(max(y for _, y in dots) + 1)}
        for (x, y), color in zip(dots, glow(lineup, state, brightest, die, dots.values())):
            grid[y][x] = _ink(color) + mark
        cells = ([row.get(x, " ") for x in range(max(row, default=0) + 1)] for row in grid.values())
        return [f"{die or '':2}{''.join(row)}{_PLAIN}" for row in cells]

    rows = draw(None, "●")
    dies = dict.fromkeys("RGB" + "".join(part.order for part, _ in lineup.runs))
    if len(rows) == 1 and height > len(dies) + len(note):
        rows += [row for die in dies for row in draw(die, "▪")]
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
