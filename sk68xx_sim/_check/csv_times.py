# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Works out when each row of a table was sampled."""

from __future__ import annotations

import math
from array import array
from decimal import Decimal

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array
from .csv_cells import Rows, numbers

_MAX_TIME = 1e20
_END_ROWS = 64
_PRINTF_DIGITS = 6


class Times:
    """The time column, in its own unit. Only the rows that matter are read."""

    def __init__(self, column: int) -> None:
        self._column = column
        self._rows = array("q")
        self._times = array("d")
        self._samples: list[bytes] = []  # cells from the first block and the last

    def add(self, rows: Rows, first_row: int, changed: Array) -> None:
        wanted = changed.copy()
        wanted[:_END_ROWS] = wanted[-_END_ROWS:] = True
        places = numpy.flatnonzero(wanted)
        cells = rows.cells(self._column, places)
        times = numbers(cells)
        bad = ~(abs(times) < _MAX_TIME)
        if bad.any():
            raise UnusableInput(
                f"the row {rows.text(places[bad.argmax()])} has a time that is no number: "
                f"{SAVE_AGAIN}"
            )
        back = numpy.diff(times, prepend=self._times[-1] if self._times else -math.inf) < 0
        if back.any():
            raise UnusableInput(
                f"its times go back at the row {rows.text(places[back.argmax()])}: export one "
                f"capture to a file, in order of time; if it is cut short or damaged, {SAVE_AGAIN}"
            )
        self._rows.frombytes((places + first_row).astype("q").tobytes())
        self._times.frombytes(times.tobytes())
        self._samples = (self._samples or cells)[:_END_ROWS] + cells[-_END_ROWS:]

    @property
    def span(self) -> tuple[float, float]:
        return self._times[0], self._times[-1]

    def at(self, rows: Array) -> Array:
        return numpy.asarray(self._times)[numpy.searchsorted(self._rows, rows)]

    def tick(self) -> float:
        """What the times furthest from zero are rounded to."""
        texts = (cell.decode().replace("\N{MINUS SIGN}", "-") for cell in self._samples)
        times = [Decimal(text) for text in texts if text.strip("+-.0123456789eE") == ""]
        times = [time for time in times if time] or [Decimal(1)]
        lengths = {len(time.as_tuple().digits) for time in times}
        digits = max(lengths)
        if len(lengths) > 1 and len({time.as_tuple().exponent for time in times}) > 1:
            digits = max(digits, _PRINTF_DIGITS)  # the zeros at their ends were left off
        return 10.0 ** (max(time.adjusted() for time in times) - digits + 1)

    def spacing(self) -> float | None:
        """The time from row to row, if it is the same throughout but for rounding."""
        rows, times = numpy.asarray(self._rows), numpy.asarray(self._times)
        if times[-1] == times[0]:
            return None
        spacing = float(times[-1] - times[0]) / int(rows[-1])
        error = abs(times - times[0] - rows * spacing).max()
        return spacing if error <= max(spacing / 10, 1.01 * self.tick()) else None

    def divisor(self) -> int:
        """The largest whole number of which every time is a multiple, or 0."""
        times = numpy.asarray(self._times)
        if (times % 1).any() or abs(times).max() > 2**53:
            return 0
        return int(numpy.gcd.reduce(times.astype("q")))
