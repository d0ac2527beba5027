# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads the rows of a table as numbers."""

import csv
import math
import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import numpy

from ..capture import Array
from ..units import quantity, with_points
from .streaming import damaged

# What a cell comes to if it has no number. Other text is NaN.
NO_DATA = math.inf
BLANK = -math.inf
COMMENT = re.compile(r'[",;\t]*#(?!N/A|[A-Z/0]+[!?])|"?;( |[^\W\d])')

_LEVELS = {"": BLANK, "l": 0, "low": 0, "false": 0, "h": 1, "high": 1, "true": 1}
_UNKNOWN = re.compile(r"x+|[zuw?-]|n/?a|nan|null|[-+]?(∞|inf|infinity)")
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
    meanings = {cell: value_of(cell, base) for cell in set(cells)}
    return numpy.array([meanings[cell] for cell in cells], float)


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
        """The columns that have a base. Most blocks are whole rows of bare numbers, and quick."""
        mark, wanted = self.separator, list(bases)
        bare = block.replace('"', "") if '"' in block else block
        bare = bare if mark == "," else with_points(bare)
        if bare.strip() and set(bases.values()) == {10}:
            with suppress(ValueError):
                table = numpy.loadtxt(bare.split("\n"), float, None, mark, usecols=wanted, ndmin=2)
                if bare.count(mark) == len(table) * (self.width - 1):
                    return _in_range(table.T)
        rows = self.cells(block.split("\n"))
        return numpy.array([_numbers([row[n] for row in rows], base) for n, base in bases.items()])
