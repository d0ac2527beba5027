# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a table of levels or of volts, with a row for each sample or for each change."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy

from .._messages import UnusableInput
from . import settings
from .capture import SAVE_AGAIN, Array, Capture, Trace, check_edge_count
from .csv_cells import NO_DATA, Rows
from .csv_channels import channels_of
from .csv_columns import Column, columns_of
from .csv_table import Table
from .csv_times import Times, drift, roundest, time_unit_ns
from .names import worth_reading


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
        channels += channels_of(column, when, numpy.asarray(trace.values), bool(spacing))
    if any((numpy.diff(channel.edges) == 0).any() for channel in channels):
        raise UnusableInput("its times have too few digits to tell edges apart: export more digits")

    rate_hz = rate_hz or settings.stated_rate_hz(table.settings)
    unit_ns = time_unit_ns(table.settings, timed, rate_hz, channels)
    capture = Capture(channels, start, end, unit_ns, rate_hz)
    tick = 0.0
    if timed and times and not timed.counts_samples:
        capture.unit_ns *= drift(times.divisor(), unit_ns, rate_hz)
        tick = times.tick()
    else:
        capture.origin_ns = settings.stated_start_ns(table.settings)
    if spacing:
        capture.end = start + count * spacing
        capture.rate_hz = roundest(1e9 / (spacing * capture.unit_ns), tick / (end - start))
    else:
        capture.tick_ns = round(tick * unit_ns, 9)
    if rate_hz and not spacing:  # a table of changes may stop at the last one
        lengths = (n * 1e9 / rate_hz / unit_ns for n in settings.stated_counts(table.settings))
        capture.end = next((start + length for length in lengths if start + length > end), end)
    return capture
