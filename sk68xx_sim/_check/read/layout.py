# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the separator, the data and the headings of a table, whoever wrote it.

The rows of numbers decide the shape. The rows above them are then read in its light.
"""

import math
import re
from collections import Counter
from itertools import islice

from ..._messages import UnusableInput
from ..._units import TIMES_AND_VOLTS, quantity
from ..capture import Array
from .rows import COMMENT, RowFormat, cells_of, is_row, value_of
from .settings import is_setting, listed_channels, maker_of

TIME_LABEL = re.compile(r"(?i)time(?!base)|zeit|t\b|x\b|(pico|nano|micro|milli)?seconds?\b")
HEX = re.compile(r"(?i)[0-9a-f]{1,16}")
_LINES_LOOKED_AT = 400
_FEWEST_SAMPLES, _MANY_NAMES = 48, 4
_NO_SEPARATOR = "\x1f"
_SEPARATORS = f";\t|,{_NO_SEPARATOR} "
_UNIT = re.compile(rf"(?i)\W*({'|'.join(TIMES_AND_VOLTS)}|sequence|value|)\W*")
NO_ROWS = "it has no rows of 0s and 1s or of volts, only headings or text: export the samples too"
NO_SAMPLES = "it holds no samples, no rows of 0s and 1s or of volts: export a capture as CSV or VCD"


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in cells_of([line], separator)[0]]


def _is_number(cell: str) -> bool:
    return math.isfinite(value_of(cell)) and any(map(str.isdigit, cell))


def _is_text(cell: str) -> bool:
    """It is no number, no level and no mark for missing data."""
    return math.isnan(value_of(cell)) and not HEX.fullmatch(cell)


def _separator(lines: list[str]) -> str:
    """The one that cuts the most numbers out of the last lines."""
    last = [line for line in lines if re.search(r"\d", line)][-20:]
    # Under a single heading, "3,28" is one number, unless it counts up as times do.
    heading = next((line for line in reversed(lines) if not quantity(line)), ",")
    if "," not in heading and all(map(quantity, last)) and re.search(r",\d\d", "".join(last)):
        if 2 * len({line.partition(",")[0] for line in last}) < len(last):
            return _NO_SEPARATOR
    numbers = {
        mark: sum(_is_number(cell) for line in last for cell in _cells(line, mark))
        for mark in _SEPARATORS
        if mark in "".join(last) + _NO_SEPARATOR
    }
    return max(numbers, key=numbers.__getitem__)


class Layout:
    def __init__(self, block: str) -> None:
        lines = block.split("\n", _LINES_LOOKED_AT)[:_LINES_LOOKED_AT]
        plain = ["" if COMMENT.match(line) else line for line in lines]
        separator = _separator(list(filter(str.strip, plain)))
        rows = [_cells(line, separator) for line in plain]
        body = [row for row in rows if any(map(_is_number, row))]
        body = body[len(body) // 2 :]  # settings have numbers too
        width = Counter(map(len, body)).most_common(1)[0][0] if body else 0
        #: The columns with a value in most rows.
        self.solid = [
            column
            for column, cells in enumerate(zip(*(row for row in body if len(row) == width)))
            if 2 * sum(bool(cell) and not _is_text(cell) for cell in cells) >= len(cells)
        ]
        first = self._first_data_row(rows, listed_channels("\n".join(lines)))
        self.data_start = sum(len(line) + 1 for line in lines[:first])
        self.rows = RowFormat(separator, width, self.solid[-1] + 1)
        data = self.rows.cells(lines[first:])
        #: The first rows of data, a column to an entry.
        self.columns = [[row[column].strip() for row in data] for column in range(width)]
        names, units = self._headings(rows[:first], lines[:first])
        self.labels, self.units = names + [""] * width, units + [""] * width
        # Settings may also stand beside the headings, each above its value, or beside the data.
        stacked = (f"{name} {value}" for name, value in zip(names, units) if _is_number(value))
        beside = (line for line in lines[first:] if self.solid[0] and re.match('"?[A-Z]', line))
        self.settings = "\n".join([*stacked, *lines[:first], *beside])
        self.maker = maker_of(self.settings)

    def could_be_samples(self) -> bool:
        """A list of things is too short for a pixel's bits, or has names down a column."""
        names = max(len(set(filter(_is_text, cells))) for cells in self.columns)
        return len(self.columns[0]) >= _FEWEST_SAMPLES and names < _MANY_NAMES

    def first_row(self, block: str, faults: Array) -> str:
        """For a message."""
        rows = islice(filter(is_row, block.split("\n")), int(faults.argmax()), None)
        return f"the row {next(rows, '')[:40]!r}"

    def _solid_cells(self, row: list[str]) -> list[str]:
        is_long_enough = self.solid and len(row) > self.solid[-1]
        return [row[column] for column in self.solid] if is_long_enough else []

    def _first_data_row(self, rows: list[list[str]], listed: list[str]) -> int:
        last = next(filter(any, reversed(rows)), [""])
        if TIME_LABEL.match(last[0]) and not any(_is_number(row[0]) for row in rows if row):
            raise UnusableInput(NO_ROWS)  # the numbers above that heading are only settings
        above = ""  # the first cell of the last row that spans the table
        for place, row in enumerate(rows):
            cells = self._solid_cells(row)
            if not any(cells):
                continue
            # Channels may be named 0, 1 and 2, and the time X.
            counting = list(map(str, range(len(row) + 1)))
            is_names = row == listed or (len(row) > 2 and row in (counting[:-1], counting[1:]))
            is_names |= cells[0].lower() == "x" and not above
            if any(map(_is_number, cells)) and not any(map(_is_text, cells)) and not is_names:
                return place
            # Numbers under the time's heading are data, even if their time is damaged.
            if re.match(r"(?i)time *[(\[]", above) and all(map(_is_number, cells[1:] or cells)):
                if not is_setting(" ".join(row)):
                    return place
            above = cells[0]
        raise UnusableInput(NO_ROWS)

    def _may_be_heading(self, row: list[str]) -> bool:
        cells = self._solid_cells(row)
        return (
            any(math.isnan(value_of(cell)) or cell.isdigit() for cell in cells)
            and not is_setting(" ".join(row))
            and not any(_is_number(cell) and not cell.isdigit() for cell in cells[:2])
        )

    def _headings(self, rows: list[list[str]], lines: list[str]) -> tuple[list[str], list[str]]:
        """The row of names, and the row of units below it."""
        nearest = next(filter(None, reversed(lines)), "")
        if COMMENT.match(nearest):  # NumPy and gnuplot put their heading in a comment
            comment = _cells(re.sub(r'^("?)[#; ]+', r"\1", nearest), self.rows.separator)
            if len(comment) == self.rows.width > 1 and TIME_LABEL.match(comment[0]):
                return comment, []
        headings: list[list[str]] = [[], [], *filter(self._may_be_heading, rows)]
        above, last = headings[-2:]
        units = self._solid_cells(last)
        if above and all(map(_UNIT.fullmatch, units[1:] or units)):
            lead = self._solid_cells(above)[0]
            is_names = TIME_LABEL.match(lead) or re.match("(?i)source|ch|$", lead)
            if is_names or units[-1].endswith((")", "]")):
                return above, last
        return last, []
