# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the separator, the data and the headings of a table, whoever wrote it.

The rows of numbers decide the shape. The rows above them are then read in its light.
"""

from __future__ import annotations

import math
import re
from collections import Counter

from .._messages import UnusableInput
from .csv_cells import BLANK, Rows, value_of
from .settings import TIME_UNITS_NS, VOLT_UNITS, is_setting, listed_channels

TIME_LABEL = re.compile(r"time|zeit|t\b|x\b|(pico|nano|micro|milli)?seconds?\b", re.IGNORECASE)
_ROWS_LOOKED_AT = 400
_SEPARATORS = ";\t|,"
_COMMENT = re.compile(r'"?(#(?!N/A|[A-Z/0]+[!?])|; *[^\W\d]|; )')
_UNIT = re.compile(rf"(?i)\W*({'|'.join([*TIME_UNITS_NS, *VOLT_UNITS])}|sequence|value|)\W*")
_NAMES_LEAD = re.compile(rf"(?i){TIME_LABEL.pattern}|source|ch|$")
_HEX = re.compile(r"(?i)[0-9a-f]{1,16}")


def _cells(row: str, separator: str) -> list[str]:
    quoted_or_bare = rf'(?:^|[{separator}]) *(?:"((?:[^"]|"")*)"|([^{separator}]*))'
    return [
        (inside.replace('""', '"') or bare).strip()
        for inside, bare in re.findall(quoted_or_bare, row)
    ]


def _is_number(cell: str) -> bool:
    return math.isfinite(value_of(cell)) and any(map(str.isdigit, cell))


def _is_text(cell: str) -> bool:
    return math.isnan(value_of(cell)) and not _HEX.fullmatch(cell)


def _is_mostly_numbers(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return (
        bool(filled)
        and (not _is_text(filled[0]) or 2 * sum(map(_is_number, filled)) > len(filled))
        and any(map(_is_number, filled))
    )


def _separator(lines: list[str]) -> str:
    """The one that cuts the most lines into numbers."""
    marks = [next((mark for mark in _SEPARATORS if mark in line), ",") for line in lines]
    votes = Counter(
        mark for line, mark in zip(lines, marks) if _is_mostly_numbers(_cells(line, mark))
    )
    if not votes:
        raise UnusableInput(
            "it has no rows of 0s and 1s, or of volts: "
            "export the samples of the data line as CSV or VCD"
        )
    return votes.most_common(1)[0][0]


def _has_decimal_commas(lines: list[str]) -> bool:
    """Whether it is a single column, though its numbers have commas in them."""
    is_number = [bool(re.fullmatch(r"(?i)[-+]?\d+(,\d+)?(e[-+]?\d+)?", line)) for line in lines]
    first = is_number.index(True) if any(is_number) else 0
    leading = [int(re.split("[,eE]", line)[0][:20]) for line, yes in zip(lines, is_number) if yes]
    return (
        first > 0
        and "," not in lines[first - 1]
        and any(re.search(r",\d\d", line) for line in lines[first:])
        and all(is_number[first:])
        and len(set(leading)) < len(leading) / 2  # so they are no times
    )


class Table:
    """The shape of a table, from its first block of text."""

    def __init__(self, block: bytes) -> None:
        raw_lines = block.split(b"\n", _ROWS_LOOKED_AT)[:_ROWS_LOOKED_AT]
        lines = [raw.decode(errors="replace").strip(" ") for raw in raw_lines]
        plain = [line for line in lines if line.strip() and not _COMMENT.match(line)]
        if plain and re.match(r'"?\d{4}-\d\d-\d\dT[^,]*,', plain[-1]):
            raise UnusableInput("its times are dates: export it without ISO 8601 timestamps")
        self._separator = ";" if _has_decimal_commas(plain) else _separator(plain)
        rows = [[] if _COMMENT.match(line) else _cells(line, self._separator) for line in lines]
        body = list(filter(_is_mostly_numbers, rows))
        self.width = Counter(map(len, body)).most_common(1)[0][0]
        #: The columns with a value in most rows.
        self.solid = [
            column
            for column, cells in enumerate(zip(*(row for row in body if len(row) == self.width)))
            if 2 * sum(bool(cell) and not _is_text(cell) for cell in cells) >= len(cells)
        ]
        listed = listed_channels("\n".join(lines))
        first = next((n for n, row in enumerate(rows) if self._is_data(row, listed)), None)
        if first is None:
            raise UnusableInput("its rows have no columns in common: export the samples as CSV")
        self.data_start = sum(len(raw) + 1 for raw in raw_lines[:first])
        #: The first rows of data, a column to an entry.
        self.columns = list(zip(*(self._padded(row) for row in rows[first:] if any(row))))
        names, units = self._headings(rows[:first], lines[:first])
        self.labels, self.units = self._padded(names), self._padded(units)
        # Settings may also stand beside the headings, each above its value, or beside the data.
        stacked = map(" ".join, list(zip(names, units))[self.solid[-1] + 1 :])
        beside = (
            line for line in lines[first:] if self.solid[0] and line.lstrip('"')[:1].isalpha()
        )
        self.settings = "\n".join([*stacked, *lines[:first], *beside])

    def rows(self, block: bytes) -> Rows:
        return Rows(block, self._separator, self.width, self.solid[-1] + 1)

    def _padded(self, row: list[str]) -> list[str]:
        return (row + [""] * self.width)[: self.width]

    def _solid_cells(self, row: list[str]) -> list[str]:
        return [row[column] if column < len(row) else "" for column in self.solid]

    def _is_data(self, row: list[str], listed: list[str]) -> bool:
        """Channels may be named 0, 1 and 2, and a first row with "#N/A" in it is no title."""
        cells = self._solid_cells(row)
        numbered = len(row) > 2 and row in (
            [str(number + first) for number in range(len(row))] for first in (0, 1)
        )
        if not cells or len(row) <= self.solid[-1] or row == listed or numbered:
            return False
        if not _is_number(cells[0]) and value_of(cells[0]) != BLANK and cells[0][0] != "#":
            return not any(math.isnan(value_of(cell)) for cell in cells) and len(set(cells)) == 1
        return any(map(_is_number, cells)) and not any(
            _is_text(cell) and cell[0] != "#" for cell in cells
        )

    def _may_be_heading(self, row: list[str]) -> bool:
        cells = self._solid_cells(row)
        return (
            len(row) > self.solid[-1]
            and any(cells)
            and not is_setting(" ".join(cells[:2]))
            and not any(_is_number(cell) and not cell.isdigit() for cell in cells)
        )

    def _headings(self, rows: list[list[str]], lines: list[str]) -> tuple[list[str], list[str]]:
        """The row of names, and the row of units below it."""
        nearest = next(filter(None, reversed(lines)), "")
        if _COMMENT.match(nearest):  # NumPy and gnuplot put their heading in a comment
            comment = _cells(re.sub(r'^("?)[#; ]+', r"\1", nearest), self._separator)
            if len(comment) == self.width > 1 and TIME_LABEL.match(comment[0]):
                return comment, []
        headings: list[list[str]] = [[], [], *filter(self._may_be_heading, rows)]
        above, last = headings[-2:]
        units = self._solid_cells(last)
        if above and all(map(_UNIT.fullmatch, units)):
            lead = self._solid_cells(above)[0]
            if units[-1].endswith((")", "]")) or _NAMES_LEAD.match(lead):
                return above, last
        return last, []
