# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads the rows of a table as numbers."""

from __future__ import annotations

import csv
import math
import re
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

import numpy

from ..._units import quantity, with_points
from ..capture import Array
from .streaming import damaged

# What a cell comes to if it has no number. Other text is NaN.
NO_DATA = math.inf
BLANK = -math.inf
COMMENT = re.compile(r'[",;\t]*#(?!N/A|[A-Z/0]+[!?])|"?;( |[^\W\d])')
END_ROWS = 64  # at either end of a block, that show the pace and the digits of the times

_LEVELS = {"": BLANK, "l": 0, "low": 0, "false": 0, "h": 1, "high": 1, "true": 1}
_UNKNOWN = re.compile(r"x+|[zuw?-]|n/?a|nan|null|[-+]?(∞|inf|infinity)")
_BARE_NUMBER = re.compile(r"[-+.\deE ]*")
_OVER_RANGE = 1e30  # oscilloscopes write 9.9e37


@lru_cache(maxsize=4096)
def value_of(cell: str, base: int = 10) -> float:
    """A number with a unit comes out in V or ns."""
    word = cell.strip().lower()
    value = _LEVELS.get(word, NO_DATA if _UNKNOWN.fullmatch(word) else math.nan)
    if base == 10 and (found := quantity(cell)):
        value = float(found[0]) * (found[1] or 1)
    elif base != 10 or word.startswith(("0x", "0b")):
        with suppress(ValueError, OverflowError):
            value = float(int(word, 0 if base == 10 else base))
    return NO_DATA if word and abs(value) >= _OVER_RANGE else value


def is_row(line: str) -> bool:
    return bool(line.strip(',;|" \t\n')) and not COMMENT.match(line)


def cells_of(lines: list[str], separator: str) -> list[list[str]]:
    with suppress(csv.Error):
        rows = list(csv.reader(lines, delimiter=separator, skipinitialspace=True))
        if len(rows) == len(lines):
            return rows
    raise damaged("a quoted cell has no end")


def _in_range(values: Array) -> Array:
    return numpy.where(abs(values) < _OVER_RANGE, values, NO_DATA)


def _numbers(cells: list[str], base: int) -> Array:
    if base == 10:
        with suppress(ValueError):
            return _in_range(numpy.array(cells, float))
    return numpy.array([value_of(cell, base) for cell in cells], float)


class RowFormat(NamedTuple):
    separator: str
    width: int
    needed: int  # the cells past these may be left off

    def cells(self, lines: list[str]) -> list[list[str]]:
        lines = list(filter(is_row, lines))
        rows = cells_of(lines, self.separator)
        for line, row in zip(lines, rows):
            if len(row) < self.needed or "".join(row[self.width :]).strip():
                raise damaged(f"the row {line[:40]!r} does not have {self.width} cells")
            row += [""] * (self.width - len(row))
        return rows

    def numbers(self, block: str, bases: dict[int, int]) -> Array:
        """The columns that have a base. Most blocks are whole rows like their first, and quick."""
        mark = self.separator
        bare = block.replace('"', "") if '"' in block else block
        lines = (bare if mark == "," else with_points(bare)).split("\n")
        first = next(filter(is_row, lines), "").split(mark)
        if len(first) == self.width and any(first):
            words: dict[int | str, partial[float]] = {
                number: partial(value_of, base=base)
                for number, base in bases.items()
                if base != 10 or not _BARE_NUMBER.fullmatch(first[number])
            }
            with suppress(ValueError):
                table = numpy.loadtxt(
                    lines, float, None, mark, words, usecols=list(bases), ndmin=2, encoding=None
                )
                if bare.count(mark) == len(table) * (self.width - 1) and table.min() > BLANK:
                    return _in_range(table.T)
        rows = self.cells(block.split("\n"))
        return numpy.array([_numbers([row[n] for row in rows], base) for n, base in bases.items()])

    def changes(
        self, block: str, bases: dict[int, int], time: int | None
    ) -> tuple[str, Array, Array] | None:
        """The text, places and values of only those rows that change a level.

        None, unless the block is whole rows with one character for each level.
        """
        columns = [number for number in bases if number != time]
        mark, width = self.separator.encode(), self.width
        text = f"\n{block}".encode().translate(None, b'" '.replace(mark, b""))
        chars = numpy.frombuffer(text, "u1")
        is_end = chars == ord("\n")
        marks = numpy.flatnonzero(is_end | (chars == ord(mark)))
        ends, count = marks[::width], numpy.count_nonzero(is_end) - 1
        if not (block.endswith("\n") and len(marks) == count * width + 1 and is_end[ends].all()):
            return None
        if any((marks[n + 1 :: width] - marks[n:-1:width] != 2).any() for n in columns):
            return None
        levels = numpy.array([chars[1:][marks[n:-1:width]] for n in columns])
        kept = numpy.append(True, (levels[:, 1:] != levels[:, :-1]).any(axis=0))
        kept[:END_ROWS] = kept[-END_ROWS:] = True
        block = chars[1:][kept.repeat(numpy.diff(ends))].tobytes().decode()
        places, values = numpy.flatnonzero(kept), self.numbers(block, bases)
        if values.shape[1] != len(places) or numpy.isnan(values).any():
            return None
        # It takes every row to show where rounded times turn over.
        return (block, places, values) if time is None or numpy.diff(values[-1]).all() else None
