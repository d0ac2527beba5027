# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Cuts the rows of a table into cells, and reads them as numbers.

A second of samples is millions of rows, so whole blocks are cut up with NumPy.
"""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import cache

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array, quoted

# What a cell comes to if it has no number. Other text is NaN.
NO_DATA = math.inf
BLANK = -math.inf

_WORDS = {
    "": BLANK,
    **dict.fromkeys(("l", "low", "false"), 0),
    **dict.fromkeys(("h", "high", "true"), 1),
    **dict.fromkeys(("x", "z", "u", "w", "-", "?", "na", "n/a", "null", "∞", "-∞"), NO_DATA),
}
_OVER_RANGE = 1e30  # oscilloscopes write 9.9e37
_SIGNS_OF_NO_ROW = (b"\n\n", b"\n,", b"#", b";")
# Comments and empty rows. A ";" may have become a "," by now, and "#N/A" is no comment.
_NO_ROW = re.compile(rb"(?m)^(#(?!N/A|[A-Z/0]+[!?]).*|;.*|,[A-Za-z]{2}.*|,*)\n")


def value_of(cell: str, base: int = 10) -> float:
    cell = "".join(cell.lower().split()).replace(",", ".").replace("\N{MINUS SIGN}", "-")
    if cell in _WORDS:
        return _WORDS[cell]
    with suppress(ValueError, OverflowError):
        if base == 10 and not cell.startswith(("0x", "0b")):
            value = float(cell)
        else:
            value = float(int(cell, 0 if base == 10 else base))
        return value if abs(value) < _OVER_RANGE else NO_DATA
    return NO_DATA if set(cell) == {"x"} else math.nan


@cache
def _values_of_bytes(base: int) -> Array:
    """For cells of one character. An empty cell shows the mark that ends it."""
    return numpy.array([value_of(chr(code).strip(",\n"), base) for code in range(256)])


class Rows:
    """A block of rows with ``width`` cells, of which those past ``needed`` may be left off."""

    def __init__(self, block: bytes, separator: str, width: int, needed: int) -> None:
        if b'"' in block:
            block = re.sub(rb'"([-+]?\d+),(\d[^",;\n]*)"', rb"\1.\2", block)
            if separator == ",":  # what else has a comma in its quotes is a note
                block = re.sub(rb'(?m)(?<![^,\n])"[^",\n]*,[^"\n]*"', b"note", block)
        if separator == " ":
            block, separator = re.sub(rb"(?<=\S) +(?=\S)", b"\t", block), "\t"
        marks = bytes.maketrans(f",{separator}".encode(), b".,")
        block = block.translate(marks, b' "' + b"\t" * (separator != "\t"))
        if block[:1] in b"\n," or any(sign in block for sign in _SIGNS_OF_NO_ROW):
            block = _NO_ROW.sub(b"", block)
        if not self._cut(block, width):
            self._cut(
                b"".join(_evened(row, width, needed) for row in block.split(b"\n")[:-1]), width
            )

    def __len__(self) -> int:
        return len(self._ends)

    def _cut(self, block: bytes, width: int) -> bool:
        self._block = block
        self._chars = chars = numpy.frombuffer(block, "u1")
        ends = numpy.flatnonzero((chars == ord(",")) | (chars == ord("\n")))
        if len(ends) != block.count(b"\n") * width:
            return False
        self._ends = ends.reshape(-1, width)
        return bool((chars[self._ends[:, -1]] == ord("\n")).all())

    def _starts(self, column: int) -> Array:
        ends = self._ends
        return ends[:, column - 1] + 1 if column else numpy.insert(ends[:-1, -1] + 1, 0, 0)

    def text(self, row: int) -> str:
        return quoted(self._block[self._starts(0)[row] : self._ends[row, -1]])

    def cells(self, column: int, rows: Array | slice = slice(None)) -> list[bytes]:
        spans = zip(self._starts(column)[rows].tolist(), self._ends[rows, column].tolist())
        return [self._block[start:stop] for start, stop in spans]

    def values(self, column: int, base: int) -> Array:
        starts = self._starts(column)
        if (self._ends[:, column] - starts).max() <= 1:
            return _values_of_bytes(base)[self._chars[starts]]
        return numbers(self.cells(column), base)


def numbers(cells: list[bytes], base: int = 10) -> Array:
    if base == 10:
        with suppress(ValueError):
            values = numpy.fromiter(map(float, cells), float, len(cells))
            return numpy.where(abs(values) < _OVER_RANGE, values, NO_DATA)
    meanings = {cell: value_of(cell.decode(errors="replace"), base) for cell in set(cells)}
    return numpy.array([meanings[cell] for cell in cells], float)


def _evened(row: bytes, width: int, needed: int) -> bytes:
    filled = row.rstrip(b",")
    if row.count(b",") + 1 < needed or filled.count(b",") >= width:
        raise UnusableInput(
            f"the row {quoted(row)} does not have {width} cells, "
            f"so the file is cut short or damaged: {SAVE_AGAIN}"
        )
    return filled + b"," * (width - 1 - filled.count(b",")) + b"\n"
