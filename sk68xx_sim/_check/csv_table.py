# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the header, the separator and the cells of a CSV file, however it was saved.

A second of samples is millions of rows, so whole blocks are cut up with NumPy.
"""

from __future__ import annotations

import re

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array, quoted
from .sampling import stated_rate

_MAX_TITLE_ROWS = 200
_NOT_DATA = (b"\n\n", b"\n,", b"#", b";")  # signs of an empty row or a comment
# A ";" may have become a "," by now, and "#N/A" is a spreadsheet's error, not a comment.
_NO_DATA_ROW = re.compile(rb"(?m)^(#(?!N/A|[A-Z/0]+[!?]).*|;.*|,[^\d\n].*|,*)\n")
_NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?", re.ASCII)
_TIME_LABEL = re.compile(r"(?i)(time(?!r)|zeit|t\b|samples?\b|(pico|nano|micro|milli)?seconds)")


def _cells(row: str, separator: str) -> list[str]:
    quoted_or_bare = rf'(?:^|{separator}) *(?:"([^"]*)"|([^{separator}]*))'
    return [(inside or bare).strip() for inside, bare in re.findall(quoted_or_bare, row)]


def _listed_channels(titles: list[str]) -> list[str]:
    """PulseView heads every column "logic", and names the channels in a comment."""
    listed = re.search(r"(?i)channels \(\d+/\d+\):(.*)", "\n".join(titles))
    names = re.split(r"[,;\t]", listed[1]) if listed else []
    return [name for name in (name.strip(' "') for name in names) if name]


class Table:
    """The shape of a table, from its first block of text."""

    def __init__(self, block: bytes) -> None:
        titles: list[str] = []
        self.skipped = 0  # bytes above the data
        for raw in block.split(b"\n", _MAX_TITLE_ROWS)[:_MAX_TITLE_ROWS]:
            row = raw.decode(errors="replace")
            if re.match(r'"?\d{4}-\d\d-\d\dT[^,]*,', row):
                raise UnusableInput("its times are dates: export it without ISO 8601 timestamps")
            self.separator = next((mark for mark in ";\t" if mark in row.strip()), ",")
            self.first = _cells(row, self.separator)
            if self._is_data(titles):
                break
            titles.append(row.strip())
            self.skipped += len(raw) + 1
        else:
            raise UnusableInput(
                "it has no rows of 0s and 1s: give a digital capture as VCD, sigrok .sr or CSV"
            )
        self.rate_hz = stated_rate("\n".join(titles))
        names = iter(_listed_channels(titles))
        self.labels = [
            next(names, f"column{number}") if label.lower() in ("logic", "") else label
            for number, label in enumerate(self._header(titles), 1)
        ]
        self.time_column = self._time_column(block[self.skipped :])

    def _is_data(self, titles: list[str]) -> bool:
        """Channels may be named 0 and 1, and a first row whose time is damaged is no title."""
        if not {"0", "1"} & set(self.first) or self.first == _listed_channels(titles):
            return False
        return bool(_NUMBER.fullmatch(self.first[0]) or _TIME_LABEL.match(self._header(titles)[0]))

    def _header(self, titles: list[str]) -> list[str]:
        rows = [_cells(row, self.separator) for row in titles if row[:1] not in ("", ";", "#")]
        rows = [row for row in rows if len(row) == len(self.first) and any(row)]
        timed = [row for row in rows if any(map(_TIME_LABEL.match, row))]
        return (timed or rows or [[""] * len(self.first)])[-1]

    def _time_column(self, data: bytes) -> int | None:
        timed = [column for column, label in enumerate(self.labels) if _TIME_LABEL.match(label)]
        if len(timed) > 1:
            raise UnusableInput("it has several time columns: export one for all channels")
        if timed:
            return timed[0]
        rows = [row.decode(errors="replace") for row in data.split(b"\n", 3)[:3]]
        leading = {_cells(row, self.separator)[0] for row in rows} - {"0", "1"}
        return 0 if len(self.first) > 1 and any(map(_NUMBER.fullmatch, leading)) else None

    def rows(self, block: bytes) -> tuple[bytes, Array]:
        """The block tidied, and the place of the mark that ends each cell, a row to a row."""
        if b'"' in block:
            block = re.sub(rb'"([-+]?\d+),(\d[^",;\n]*)"', rb"\1.\2", block)
        marks = bytes.maketrans(f",{self.separator}".encode(), b".,")
        block = block.translate(marks, b' "' + b"\t" * (self.separator != "\t"))
        ends = self._cell_ends(block)
        if ends is None or block[:1] in b"\n," or any(sign in block for sign in _NOT_DATA):
            block = _NO_DATA_ROW.sub(b"", block)
            ends = self._cell_ends(block)
        if ends is None:
            odd = next(row for row in block.split(b"\n") if row.count(b",") != len(self.first) - 1)
            raise UnusableInput(
                f"the row {quoted(odd)} does not have {len(self.first)} cells, "
                f"so the file is cut short or damaged: {SAVE_AGAIN}"
            )
        return block, ends

    def _cell_ends(self, block: bytes) -> Array | None:
        chars = numpy.frombuffer(block, "u1")
        ends = numpy.flatnonzero((chars == ord(",")) | (chars == ord("\n")))
        if len(ends) != block.count(b"\n") * len(self.first):
            return None
        rows = ends.reshape(-1, len(self.first))
        return rows if (chars[rows[:, -1]] == ord("\n")).all() else None
