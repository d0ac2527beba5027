# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Works out when each row of a table was sampled."""

from __future__ import annotations

import math
import re
from array import array
from decimal import Decimal

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array, Channel
from .csv_cells import Rows, numbers
from .csv_columns import TimeColumn
from .sampling import COMMON_RATES_HZ, RATED_PERIOD_NS
from .settings import TIME_UNITS_NS, stated_unit

_MAX_TIME = 1e20
_END_ROWS = 64
_PRINTF_DIGITS = 6
_DECIMAL = re.compile(rb"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?")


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
        times = [Decimal(cell.decode()) for cell in self._samples if _DECIMAL.fullmatch(cell)]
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


def roundest(value: float, error: float) -> float:
    """The value with the fewest digits that is within this share of it."""
    rounded = (float(f"{value:.{digits}g}") for digits in range(2, 9))
    return next((near for near in rounded if abs(near - value) <= error * value), value)


def time_unit_ns(
    settings: str, timed: TimeColumn | None, rate_hz: float | None, channels: list[Channel]
) -> float:
    if timed is None or timed.counts_samples:
        if rate_hz is None:
            raise UnusableInput("it has no time column and no sample rate: add, say, --rate 24MHz")
        return 1e9 / rate_hz
    stated = stated_unit(settings, "(?:horizontal|x)", TIME_UNITS_NS)
    return timed.unit_ns or stated or _guessed_unit_ns(channels, rate_hz)


def _guessed_unit_ns(channels: list[Channel], rate_hz: float | None) -> float:
    """The units are far apart, so only one can make a bit about as long as it should be."""
    units = [*TIME_UNITS_NS.values(), *([1e9 / rate_hz] if rate_hz else [])]
    periods = [
        numpy.median(channel.edges[2:] - channel.edges[:-2])
        for channel in channels
        if len(channel.edges) > 2
    ]
    misfit, unit_ns = min(
        (
            (abs(math.log10(period) + math.log10(unit / RATED_PERIOD_NS)), unit)
            for period in periods
            for unit in units
        ),
        default=(0, 1.0),
    )
    if misfit > 1.5:
        raise UnusableInput('its time column has no unit: head it, say, "Time [s]"')
    return unit_ns


def drift(divisor: int, unit_ns: float, rate_hz: float | None) -> float:
    """sigrok rounds a sample's length down to a whole number, so its times run slow by this."""
    if rate_hz:
        step = 1e9 / rate_hz / unit_ns
        whole = math.floor(step + 1e-9)
        return step / whole if divisor and whole > 1 and not divisor % whole else 1.0
    steps = (1e9 / rate_hz / unit_ns for rate_hz in reversed(COMMON_RATES_HZ))
    return next((step / divisor for step in steps if math.floor(step + 1e-9) == divisor > 1), 1.0)
