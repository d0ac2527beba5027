# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a table of levels or of volts, with a row for each sample or for each change."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy

from ..._messages import UnusableInput
from ..capture import Array, Capture, Channel
from . import analog
from .columns import Column, columns_of
from .layout import Layout
from .names import worth_reading
from .rows import BLANK, NO_DATA
from .streaming import Trace, check_edge_count
from .times import Times, date_converter

_EXACT_BITS = 53  # of a float


def _gather(
    layout: Layout, blocks: Iterable[str], columns: list[Column], times: Times
) -> tuple[list[Trace], int]:
    """The changes in each column, and the number of rows."""
    traces, count = [Trace() for _ in columns], 0
    bases = {column.number: column.base or 10 for column in columns}
    time = times.column.number if times.column else None
    is_logic = all(max(map(len, layout.columns[n])) == 1 and bases[n] == 10 for n in bases)
    if time is not None:
        bases[time] = 10
    for block in blocks:
        if is_logic and (changes := layout.rows.changes(block, bases, time)):
            block, places, values = changes
        else:
            values = layout.rows.numbers(block, bases)
            places = numpy.arange(values.shape[1])
        if not values.size:
            continue
        rows = count + places
        count = int(rows[-1]) + 1
        changed = numpy.zeros(len(rows), bool)
        for column, trace, cells in zip(columns, traces, values):
            text = numpy.isnan(cells)
            if text.any() and column.number in layout.solid:
                raise UnusableInput(
                    f"{layout.first_row(block, text)} has neither a level nor volts in column "
                    f"{column.number + 1}: export each channel as a column of numbers, "
                    "or pass over this one with --channel"
                )
            cells[text] = NO_DATA  # it may be a column of notes
            changed |= trace.add(rows, cells)
        check_edge_count(sum(len(trace.rows) for trace in traces))
        if times.column:
            times.add(block, rows, values[-1], changed)
    return traces, count


def _channels(column: Column, times: Array, values: Array) -> Iterator[Channel]:
    """A level, the bits of a bus, or volts: which, shows only once all of it has been read."""
    least, most = values.min(), values.max()
    is_whole = least >= 0 and most < 2**_EXACT_BITS and not (values % 1).any()
    is_one_bit = most > 1 and bin(int(least) ^ int(most)).count("1") == 1  # and so a bit of a bus
    if not is_whole or (column.volts and most > 1 and not column.base):
        values *= column.volts or 1
        yield analog.channel_of(column, times, values)
    elif not (column.base or is_one_bit) and numpy.isin(values, (least, most)).all():
        yield Channel.of_levels(column, times, values > least)
    else:
        for bit in range(max(int(most).bit_length(), 1)):
            yield Channel.of_levels(column, times, values.astype("q") >> bit & 1).as_bit(bit)


def read(first: str, blocks: Iterable[str], name: str | None, rate_hz: float | None) -> Capture:
    if to_seconds := date_converter(first):
        first, blocks = to_seconds(first), map(to_seconds, blocks)
    layout = Layout(first)
    timed, columns = columns_of(layout)
    columns = worth_reading([column for column in columns if name or not column.is_twin], name)
    times = Times(layout, timed, rate_hz)
    traces, count = _gather(layout, chain([first[layout.data_start :]], blocks), columns, times)
    is_envelope = times.come_in_pairs and analog.is_envelope(traces)
    has_levels = all(len(set(trace.values[:100])) <= 3 for trace in traces)
    capture = times.capture(count, 2 if is_envelope else 1, has_levels and not is_envelope)
    for column in columns:
        trace = traces.pop(0)  # to free it
        values, rows = numpy.asarray(trace.values), numpy.asarray(trace.rows)
        if is_envelope:
            rows, values = analog.without_envelope(rows, values)
        # Samples are timed by their row, since the file may have rounded their times.
        when = rows * capture.step if capture.step else times.at(rows)
        known, gaps = numpy.isfinite(values), numpy.empty(0)
        if not known.all():
            told = (values != BLANK) | bool(capture.step)  # among changes, a blank is no change
            gaps = when[told][numpy.diff(known[told], prepend=True)]
            when, values = when[known], values[known]
        for channel in _channels(column, when, values) if len(values) else ():
            if not numpy.diff(channel.edges).all():
                raise UnusableInput("its times have too few digits to part its edges: export more")
            channel.gaps = gaps
            capture.channels.append(channel)
            check_edge_count(sum(len(channel.edges) for channel in capture.channels))
    return capture
