# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads CSV with one row for each change (Saleae Logic) or for each sample (PulseView)."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import chain

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array, Capture, Channel, check_edge_count, quoted, wanted
from .csv_table import Table
from .sampling import RATED_PERIOD_NS

_MAX_TIME = 1e20
_UNITS_NS = {
    r"ps|picoseconds": 1e-3,
    r"ns|nanoseconds": 1.0,
    r"[uµμ\ufffd]s|microseconds": 1e3,  # a µ from a Windows code page decodes as U+FFFD
    r"ms|milliseconds": 1e6,
    r"s|sec|seconds": 1e9,
}


def _cell_starts(ends: Array, column: int) -> Array:
    return ends[:, column - 1] + 1 if column else numpy.insert(ends[:-1, -1] + 1, 0, 0)


def _levels(block: bytes, ends: Array, column: int) -> Array:
    places = _cell_starts(ends, column)
    levels = numpy.frombuffer(block, "u1")[places] - ord("0")
    bad = (levels > 1) | (ends[:, column] != places + 1)
    if bad.any():
        row = quoted(block[_cell_starts(ends, 0)[bad.argmax()] : ends[bad.argmax(), -1]])
        raise UnusableInput(f"the row {row} lacks a 0 or 1 in column {column + 1}: {SAVE_AGAIN}")
    return levels


def _times(block: bytes, ends: Array, column: int, rows: Array) -> Array:
    cells = zip(_cell_starts(ends, column)[rows].tolist(), ends[rows, column].tolist())
    try:
        times = numpy.array([float(block[start:stop]) for start, stop in cells])
        if (abs(times) < _MAX_TIME).all():
            return times
    except ValueError:
        pass
    raise UnusableInput(f"its time column has something that is no number: {SAVE_AGAIN}")


def read(first: bytes, blocks: Iterator[bytes], name: str | None, rate_hz: float | None) -> Capture:
    table = Table(first)
    timed = table.time_column
    rate_hz = rate_hz or table.rate_hz
    unit_ns = _labelled_unit_ns("samples" if timed is None else table.labels[timed], rate_hz)
    columns = {
        Channel(label): column
        for column, label in enumerate(table.labels)
        if column != timed and table.first[column] in ("0", "1")
    }
    channels = wanted(list(columns), name)
    count = parsed = 0
    start, end, second = 0.0, -math.inf, 0.0
    for block, ends in map(table.rows, chain([first[table.skipped :]], blocks)):
        if not len(ends):
            continue
        changes = [channel.changes(_levels(block, ends, columns[channel])) for channel in channels]
        last = len(ends) - 1
        rows = numpy.unique(numpy.concatenate([[0, min(1, last), last], *changes]))
        times = rows + count if timed is None else _times(block, ends, timed, rows)
        if (numpy.diff(times, prepend=end) < 0).any():
            raise UnusableInput(f"its times go back, so it is cut short or damaged: {SAVE_AGAIN}")
        for channel, places in zip(channels, changes):
            channel.add(times[numpy.searchsorted(rows, places)])
        check_edge_count(channels)
        if not count:
            start, second = times[0], times[min(1, last)]
        end = times[-1]
        count += len(ends)
        parsed += len(rows)
    if any((numpy.diff(numpy.frombuffer(channel.edges)) == 0).any() for channel in channels):
        raise UnusableInput("its times have too few digits to tell edges apart: export it again")
    unit_ns = unit_ns or _guessed_unit_ns(channels)
    spacing = (end - start) / max(count - 1, 1)
    if rate_hz is None and count > parsed and abs(second - start - spacing) < 0.05 * spacing:
        rate_hz = 1e9 / (spacing * unit_ns)  # there is one row for each sample
    if table.rate_hz and timed is not None:
        unit_ns *= _drift(channels, 1e9 / table.rate_hz / unit_ns)
    return Capture(channels, float(start), float(end), unit_ns, rate_hz)


def _labelled_unit_ns(label: str, rate_hz: float | None) -> float | None:
    label = label.lower()
    if label.startswith("sample"):
        if rate_hz is None:
            raise UnusableInput("it has no time column and no sample rate: add, say, --rate 24MHz")
        return 1e9 / rate_hz
    for pattern, unit in _UNITS_NS.items():
        if re.search(rf"(?<![a-zµμ\ufffd])({pattern})(?![a-z])", label):
            return unit
    return None


def _guessed_unit_ns(channels: list[Channel]) -> float:
    """The units are a thousand apart, so only one can make a bit about as long as it should be."""
    periods = [period for channel in channels if (period := channel.period())]
    for unit in _UNITS_NS.values():
        if any(0.1 < period * unit / RATED_PERIOD_NS < 10 for period in periods):
            return unit
    if periods:
        raise UnusableInput('its time column has no unit: head it, say, "Time [s]"')
    return 1.0


def _drift(channels: list[Channel], step: float) -> float:
    """sigrok rounds a sample's length down to a whole number, so its times run slow by this."""
    whole = math.floor(step)
    if whole < 2 or any((numpy.frombuffer(channel.edges) % whole).any() for channel in channels):
        return 1.0
    return step / whole
