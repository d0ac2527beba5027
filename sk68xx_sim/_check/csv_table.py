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
from .csv_cells import Rows, value_of
from .settings import TIME_UNITS_NS, VOLT_UNITS, is_setting, listed_channels

TIME_LABEL = re.compile(r"time|zeit|t\b|x\b|(pico|nano|micro|milli)?seconds?\b", re.IGNORECASE)
HEX = re.compile(r"(?i)[0-9a-f]{1,16}")
_ROWS_LOOKED_AT = 400
_SEPARATORS = ";\t|, "
_COMMENT = re.compile(r'[",]*#(?!N/A|[A-Z/0]+[!?])|"?;( |[^\W\d])')
_UNIT = re.compile(rf"(?i)\W*({'|'.join([*TIME_UNITS_NS, *VOLT_UNITS])}|sequence|value|)\W*")
_NAMES_LEAD = re.compile(rf"(?i){TIME_LABEL.pattern}|source|ch|$")
_DECIMAL_COMMA = re.compile(r"(?i)([-+]?\d+)(,\d+)?(e[-+]?\d+)?")
_NO_SAMPLES = (
    "it has no rows of 0s and 1s, or of volts: export the data line's samples as CSV or VCD"
)


def _cells(row: str, separator: str) -> list[str]:
    if separator == " ":
        return row.split()
    quoted_or_bare = rf'(?:^|[{separator}]) *(?:"((?:[^"]|"")*)"|([^{separator}]*))'
    return [
        (inside.replace('""', '"') or bare).strip()
        for inside, bare in re.findall(quoted_or_bare, row)
    ]


def _is_number(cell: str) -> bool:
    return math.isfinite(value_of(cell)) and any(map(str.isdigit, cell))


def is_word(cell: str) -> bool:
    """It is no decimal number, no level and no mark for missing data."""
    return math.isnan(value_of(cell))


def _is_text(cell: str) -> bool:
    return is_word(cell) and not HEX.fullmatch(cell)


def _is_mostly_numbers(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    numbers = sum(map(_is_number, filled))
    return numbers > 0 and (not _is_text(filled[0]) or 2 * numbers > len(filled))


def _separator(lines: list[str]) -> str:
    """The one that cuts the most lines into numbers."""
    marks = [next((mark for mark in _SEPARATORS if mark in line), ",") for line in lines]
    votes = Counter(
        mark for line, mark in zip(lines, marks) if _is_mostly_numbers(_cells(line, mark))
    )
    if not votes:
        raise UnusableInput(_NO_SAMPLES)
    return votes.most_common(1)[0][0]


def _is_one_column(lines: list[str]) -> bool:
    """Under a single heading, a comma in a number is a decimal comma."""
    numbers = [_DECIMAL_COMMA.fullmatch(line) for line in lines]
    first = next((place for place, number in enumerate(numbers) if number), 0)
    wholes = [number[1] for number in numbers if number]
    return (
        first > 0
        and "," not in lines[first - 1]
        and all(numbers[first:])
        and any(re.search(r",\d\d", line) for line in lines[first:])
        and 2 * len(set(wholes)) < len(wholes)  # so they are no times
    )


class Table:
    """The shape of a table, from its first block of text."""

    def __init__(self, block: bytes) -> None:
        raw_lines = block.split(b"\n", _ROWS_LOOKED_AT)[:_ROWS_LOOKED_AT]
        lines = [raw.decode(errors="replace").strip(" ") for raw in raw_lines]
        plain = [line for line in lines if line.strip() and not _COMMENT.match(line)]
        if plain and re.match(r'"?\d{4}-\d\d-\d\dT[^,]*,', plain[-1]):
            raise UnusableInput("its times are dates: export it without ISO 8601 timestamps")
        self._separator = ";" if _is_one_column(plain) else _separator(plain)
        rows = [[] if _COMMENT.match(line) else _cells(line, self._separator) for line in lines]
        body = list(filter(_is_mostly_numbers, rows))
        self.width = Counter(map(len, body)).most_common(1)[0][0] if body else 0
        #: The columns with a value in most rows.
        self.solid = [
            column
            for column, cells in enumerate(zip(*(row for row in body if len(row) == self.width)))
            if 2 * sum(bool(cell) and not _is_text(cell) for cell in cells) >= len(cells)
        ]
        first = self._first_data_row(rows, listed_channels("\n".join(lines)))
        self.data_start = sum(len(raw) + 1 for raw in raw_lines[:first])
        #: The first rows of data, a column to an entry.
        self.columns = list(zip(*(self._padded(row) for row in rows[first:] if any(row))))
        names, units = self._headings(rows[:first], lines[:first])
        self.labels, self.units = self._padded(names), self._padded(units)
        # Settings may also stand beside the headings, each above its value, or beside the data.
        stacked = (f"{name} {value}" for name, value in zip(names, units) if _is_number(value))
        beside = (line for line in lines[first:] if self.solid[0] and re.match('"?[A-Z]', line))
        self.settings = "\n".join([*stacked, *lines[:first], *beside])

    def rows(self, block: bytes) -> Rows:
        return Rows(block, self._separator, self.width, self.solid[-1] + 1)

    def _padded(self, row: list[str]) -> list[str]:
        return (row + [""] * self.width)[: self.width]

    def _solid_cells(self, row: list[str]) -> list[str]:
        is_long_enough = self.solid and len(row) > self.solid[-1]
        return [row[column] for column in self.solid] if is_long_enough else []

    def _first_data_row(self, rows: list[list[str]], listed: list[str]) -> int:
        above: list[list[str]] = []
        for place, row in enumerate(rows):
            cells = self._solid_cells(row)
            if not any(cells):
                continue
            # Channels may be named 0, 1 and 2, and the time X.
            numbers = list(map(str, range(len(row) + 1)))
            is_heading = (
                row == listed
                or (len(row) > 2 and row in (numbers[:-1], numbers[1:]))
                or (cells[0].lower() == "x" and not above)
            )
            if any(map(_is_number, cells)) and not any(map(_is_text, cells)) and not is_heading:
                break
            above.append(cells)
            last_above = place
        else:
            raise UnusableInput(_NO_SAMPLES)
        # A damaged first row must not pass for a heading.
        is_damaged = (
            len(above) > 1
            and TIME_LABEL.match(above[-2][0])
            and not TIME_LABEL.match(above[-1][0])
            and 2 * sum(map(_is_number, above[-1])) >= len(self.solid)
            and not is_setting(" ".join(above[-1]))
        )
        return last_above if is_damaged else place

    def _may_be_heading(self, row: list[str]) -> bool:
        cells = self._solid_cells(row)
        return (
            any(is_word(cell) or cell.isdigit() for cell in cells)
            and not is_setting(" ".join(row))
            and not any(_is_number(cell) and not cell.isdigit() for cell in cells[:2])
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
        if above and all(map(_UNIT.fullmatch, units[1:] or units)):
            if units[-1].endswith((")", "]")) or _NAMES_LEAD.match(self._solid_cells(above)[0]):
                return above, last
        return last, []
