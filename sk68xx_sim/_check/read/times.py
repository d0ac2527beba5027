# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Works out when each row of a table was sampled."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial

import numpy
from dateutil.parser import isoparse

from ..._messages import UnusableInput
from ..._units import NANOSECONDS, quantity
from ..capture import Array, Capture
from . import settings
from .columns import DATE_UNIT, TimeColumn
from .layout import NO_SAMPLES, Layout
from .rows import END_ROWS
from .streaming import Trace, damaged

_SPOTS = 50_000  # enough to show whether times are even
_PRINTF_DIGITS = 6
_FLOAT32_ERROR = 2**-23  # of a time: some oscilloscopes keep no more
_MHZ_BY_WHOLE_NS = {166: 6, 83: 12, 62: 16, 41: 24, 31: 32, 12: 80}
_DATE = re.compile(r"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)(\.\d+|,\d{3,})?(Z|[-+]\d\d:?\d\d)?")
_read_date = lru_cache(isoparse)  # many rows share a second


def _seconds(date: re.Match[str]) -> Decimal:
    """The fraction is added apart, as a datetime stops at microseconds."""
    try:
        whole = _read_date(date[1] + (date[3] or "Z"))
    except (ValueError, OverflowError):
        raise damaged(f"{date[1]} is no date") from None
    return int(whole.timestamp()) + Decimal("0." + (date[2] or "")[1:])


def date_converter(first_block: str) -> Callable[[str], str] | None:
    """Rewrites ISO 8601 dates as seconds from the first, since a float would lose nanoseconds."""
    dates = list(_DATE.finditer(first_block))
    if 4 * len(dates) <= first_block.count("\n"):  # a title or a setting may have one too
        return None
    usual = dates[len(dates) // 2][0]
    start = next(_seconds(date) for date in dates if len(date[0]) == len(usual))
    return partial(_DATE.sub, lambda date: f"{_seconds(date) - start:f}{DATE_UNIT}")


def _tick(cells: list[str], first_times: Array) -> float:
    """What the times furthest from zero are rounded to."""
    steps = numpy.diff(first_times)
    jumps = steps[steps > 0]
    least = jumps.min() if 0 < 4 * len(jumps) < len(steps) else 0  # if they mostly repeat
    found = filter(None, map(quantity, cells))
    times = [Decimal(number).scaleb(round(math.log10(size or 1))) for number, size in found]
    times = [time for time in times if abs(time) > 1e-30] or [Decimal(1)]
    lengths = {len(time.as_tuple().digits) for time in times}
    digits = max(lengths)
    if len(lengths) > 1 and len({time.as_tuple().exponent for time in times}) > 1:
        digits = max(digits, _PRINTF_DIGITS)  # the zeros at their ends were left off
    return max(10.0 ** (max(time.adjusted() for time in times) - digits + 1), least)


def _even_step(rows: Array, times: Array, tick: float) -> float:
    """The time from row to row, if it is the same throughout but for rounding; or 0."""
    rough = (times[-1] - times[0]) / max(rows[-1], 1)
    spots = slice(None, None, len(rows) // _SPOTS + 1)
    if abs(times[spots] - times[0] - rows[spots] * rough).max() > max(rough / 2, 1.01 * tick):
        return 0
    # However coarse the rounding, a time turns over halfway between two values.
    turns = numpy.flatnonzero((numpy.diff(rows) == 1) & (times[1:] > times[:-1]))
    if len(turns) < 2:
        raise UnusableInput("its times have too few digits to show the sample rate: add --rate")
    first, last = turns[[0, -1]]
    length = (times[last] + times[last + 1] - times[first] - times[first + 1]) / 2
    rate = (rows[last] - rows[first]) / length
    rounded = (float(f"{rate:.{digits}g}") for digits in range(2, 9))
    error = min(tick * rate, 1) / length
    return 1 / next((near for near in rounded if abs(near - rate) <= error), rate)


def _true_unit_ns(times: Array, unit_ns: float, step_ns: float) -> float:
    """Times run slow if they add up a step that was rounded down."""
    is_whole = not (times % 1).any() and abs(times).max() < 2**53
    divisor = int(numpy.gcd.reduce(times.astype("q"))) if is_whole else 1
    step_ns = step_ns or 1e3 / _MHZ_BY_WHOLE_NS.get(divisor, math.inf)
    whole = math.floor(step_ns / unit_ns + 1e-9)
    return step_ns / whole if whole > 1 and not divisor % whole else unit_ns


class Times:
    def __init__(self, layout: Layout, column: TimeColumn | None, rate_hz: float | None) -> None:
        self._layout, self.column = layout, column
        self._rate_hz = rate_hz or settings.stated_rate_hz(layout.settings)
        if not (self._rate_hz or (column and not column.counts_samples)):
            no_rate = "it has no time column and no sample rate: add, say, --rate 24MHz"
            raise UnusableInput(no_rate if layout.could_be_samples() else NO_SAMPLES)
        cells = layout.columns[column.number] if column else []
        self.come_in_pairs = bool(cells) and all(map(str.__eq__, cells[::2], cells[1::2]))
        self._kept = Trace()
        self._changes = 0
        self._last_block = ""

    def add(self, block: str, rows: Array, times: Array, changed: Array) -> None:
        """Keep the times of the changes, and those that tell the pace."""
        if (bad := ~numpy.isfinite(times)).any():
            raise damaged(f"{self._layout.first_row(block, bad)} has a time that is no number")
        steps = numpy.diff(times, prepend=self._kept.values[-1:] or times[0])
        if steps.min() < 0:
            raise UnusableInput(
                f"its times go back at {self._layout.first_row(block, steps < 0)}: export one "
                "capture to a file, in order of time; if it is cut short, save the capture again"
            )
        self._changes += int(changed.sum())
        self._last_block = block
        turns = numpy.flatnonzero(steps)
        for turn in (0, *turns[:1], *turns[-1:]):
            changed[[turn - 1, turn]] = True
        self._kept.add(rows, times, changed)

    def at(self, rows: Array) -> Array:
        times = numpy.asarray(self._kept.values)
        return times[numpy.searchsorted(self._kept.rows, rows)] - times[0]

    def capture(self, count: int, rows_per_time: int, has_levels: bool) -> Capture:
        """Of so many rows, with no channels yet."""
        layout, column, count = self._layout, self.column, -(-count // rows_per_time)
        rows, times = numpy.asarray(self._kept.rows), numpy.asarray(self._kept.values)
        rows //= rows_per_time  # in place, for `at`
        step_ns = 1e9 / (self._rate_hz or math.inf)
        if column and not column.counts_samples:
            last = layout.rows.cells(self._last_block.rsplit("\n", END_ROWS)[-END_ROWS:])
            cells = layout.columns[column.number][:END_ROWS] + [r[column.number] for r in last]
            tick, unit_ns, origin = _tick(cells, times[:_SPOTS]), column.unit_ns, times[0]
            if unit_ns and layout.maker.rounds_step_down:
                unit_ns = _true_unit_ns(times, unit_ns, step_ns)
        else:
            tick, unit_ns = 0, step_ns
            origin = settings.stated_start_ns(layout.settings) / step_ns + times[:1].sum()
        if not column:
            return Capture([], count, unit_ns, step=1, origin=origin)

        length = times[-1] - times[0]
        error = 1.01 * tick + _FLOAT32_ERROR * max(abs(times[[0, -1]]))
        units = [unit_ns] if unit_ns else NANOSECONDS.values()
        fitting = [unit for unit in units if abs(length - (count - 1) * step_ns / unit) <= error]
        if has_levels and self._changes >= count - 1:  # a square wave's changes come evenly too
            step = 0.0
        elif step_ns and fitting:  # the stated interval wins over rounded times
            step, unit_ns = step_ns / fitting[0], fitting[0]
        else:
            step = _even_step(rows, times, tick)
        if step:
            self._kept = Trace()  # to free it
            return Capture([], count * step, unit_ns, self._rate_hz, step=step, origin=origin)
        if unit_ns:  # a table of changes may stop at the last one
            ends = (n * step_ns / unit_ns for n in settings.stated_counts(layout.settings))
            length = next((end for end in ends if end > length), length)
        return Capture([], length, unit_ns, self._rate_hz, tick=tick, origin=origin)
