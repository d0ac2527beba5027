# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a table of levels or of volts, with a row for each sample or for each change."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy

from .._messages import UnusableInput
from . import analog, settings
from .capture import SAVE_AGAIN, Array, Capture, Channel, Trace, check_edge_count, gaps_in
from .csv_cells import BLANK, NO_DATA, Rows
from .csv_columns import Column, TimeColumn, columns_of
from .csv_table import Table
from .csv_times import Times
from .names import worth_reading
from .sampling import COMMON_RATES_HZ, RATED_PERIOD_NS

_EXACT_BITS = 53  # of a float


def _values(rows: Rows, column: Column) -> Array:
    values = rows.values(column.number, column.base or 10)
    text = numpy.isnan(values)
    if text.any() and not column.may_be_notes:
        raise UnusableInput(
            f"the row {rows.text(int(text.argmax()))} has neither a level nor volts in column "
            f"{column.number + 1}: export each channel as a column of numbers, "
            "or pass over this one with --channel"
        )
    values[text] = NO_DATA
    return values


def _channels(column: Column, times: Array, values: Array, sampled: bool) -> list[Channel]:
    """What a column holds shows only once all of it has been read."""
    if not sampled:  # among changes, an empty cell is no change
        filled = values != BLANK
        times, values = times[filled], values[filled]
    known = numpy.isfinite(values)
    gaps = gaps_in(times, known)
    times, values = times[known], values[known]
    if not len(values):
        return []
    is_whole = values.min() >= 0 and values.max() < 2**_EXACT_BITS and not (values % 1).any()
    is_logic = is_whole and values.max() <= 1 and not column.base
    is_bus = is_whole and not is_logic and bool(column.base or not column.volts)
    if is_bus:
        words = values.astype("q")
        channels = []
        for bit in range(max(int(words.max()).bit_length(), 1)):
            channels.append(Channel.of_levels(column.name, times, words >> bit & 1))
            check_edge_count(sum(len(channel.edges) for channel in channels))
    elif is_logic:
        channels = [Channel.of_levels(column.name, times, values)]
    else:
        channels = [analog.channel_of(column.name, times, values * (column.volts or 1))]
    for bit, channel in enumerate(channels):
        channel.aliases, channel.gaps = column.aliases, gaps
        if is_bus:
            channel.as_bit(bit)
    return channels


def _gather(
    blocks: Iterable[Rows], columns: list[Column], times: Times | None
) -> tuple[list[Trace], int]:
    """The changes in each column, and the number of rows."""
    traces = [Trace() for _ in columns]
    count = 0
    for rows in filter(len, blocks):
        numbers = numpy.arange(count, count + len(rows))
        changed = numpy.zeros(len(rows), bool)
        for column, trace in zip(columns, traces):
            changed |= trace.add(numbers, _values(rows, column))
        if times:
            times.add(rows, count, changed)
        check_edge_count(sum(len(trace.rows) for trace in traces))
        count += len(rows)
    if not count:
        raise UnusableInput(f"it has no samples: {SAVE_AGAIN}")
    return traces, count


def _changes_every_row(trace: Trace, count: int) -> bool:
    return len(trace.rows) >= count - 1 and len(set(trace.values[:100])) <= 3


def read(first: bytes, blocks: Iterator[bytes], name: str | None, rate_hz: float | None) -> Capture:
    table = Table(first)
    timed, columns = columns_of(table)
    columns = worth_reading(columns, name)
    times = Times(timed.number) if timed else None
    rows = map(table.rows, chain([first[table.data_start :]], blocks))
    traces, count = _gather(rows, columns, times)

    # Samples are timed by their row, since the file may have rounded their times too coarsely.
    start, end = times.span if times else (0, count)
    spacing: float | None = 1
    if times:  # a square wave's changes come evenly too
        is_changes = all(_changes_every_row(trace, count) for trace in traces)
        spacing = None if is_changes else times.spacing()
    channels = []
    for column in columns:
        trace = traces.pop(0)  # to free it
        places = numpy.asarray(trace.rows)
        when = times.at(places) if times and not spacing else start + places * float(spacing or 1)
        channels += _channels(column, when, numpy.asarray(trace.values), bool(spacing))
    if any((numpy.diff(channel.edges) == 0).any() for channel in channels):
        raise UnusableInput("its times have too few digits to tell edges apart: export more digits")

    rate_hz = rate_hz or settings.stated_rate_hz(table.settings)
    unit_ns = _unit_ns(table, timed, rate_hz, channels)
    capture = Capture(channels, start, end, unit_ns, rate_hz)
    tick = 0.0
    if timed and times and not timed.counts_samples:
        capture.unit_ns *= _drift(times.divisor(), unit_ns, rate_hz)
        tick = times.tick()
    else:
        capture.origin_ns = settings.stated_start_ns(table.settings)
    if spacing:
        capture.end = start + count * spacing
        capture.rate_hz = _roundest(1e9 / (spacing * capture.unit_ns), tick / (end - start))
    else:
        capture.tick_ns = round(tick * unit_ns, 9)
    if rate_hz and not spacing:  # a table of changes may stop at the last one
        lengths = (n * 1e9 / rate_hz / unit_ns for n in settings.stated_counts(table.settings))
        capture.end = next((start + length for length in lengths if start + length > end), end)
    return capture


def _roundest(value: float, error: float) -> float:
    """The value with the fewest digits that is within this share of it."""
    rounded = (float(f"{value:.{digits}g}") for digits in range(2, 9))
    return next((near for near in rounded if abs(near - value) <= error * value), value)


def _unit_ns(
    table: Table, timed: TimeColumn | None, rate_hz: float | None, channels: list[Channel]
) -> float:
    if timed is None or timed.counts_samples:
        if rate_hz is None:
            raise UnusableInput("it has no time column and no sample rate: add, say, --rate 24MHz")
        return 1e9 / rate_hz
    stated = settings.stated_unit(table.settings, "(?:horizontal|x)", settings.TIME_UNITS_NS)
    return timed.unit_ns or stated or _guessed_unit_ns(channels, rate_hz)


def _guessed_unit_ns(channels: list[Channel], rate_hz: float | None) -> float:
    """The units are far apart, so only one can make a bit about as long as it should be."""
    units = [*settings.TIME_UNITS_NS.values(), *([1e9 / rate_hz] if rate_hz else [])]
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


def _drift(divisor: int, unit_ns: float, rate_hz: float | None) -> float:
    """sigrok rounds a sample's length down to a whole number, so its times run slow by this."""
    if rate_hz:
        step = 1e9 / rate_hz / unit_ns
        whole = math.floor(step + 1e-9)
        return step / whole if divisor and whole > 1 and not divisor % whole else 1.0
    steps = (1e9 / rate_hz / unit_ns for rate_hz in reversed(COMMON_RATES_HZ))
    return next((step / divisor for step in steps if math.floor(step + 1e-9) == divisor > 1), 1.0)
