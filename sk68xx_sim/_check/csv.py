# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads CSV with one row for each change (Saleae Logic) or for each sample (PulseView).

A second of samples is millions of rows, so whole blocks are cut up with NumPy.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from itertools import chain

import numpy

from .._messages import UnusableInput
from .capture import SAVE_AGAIN, Array, Capture, Channel, check_edge_count, quoted, wanted
from .sampling import stated_rate

_MAX_TITLE_ROWS = 200
_USUAL_PERIOD_NS = 1250
_MAX_TIME = 1e20
_NUMBER = re.compile(r"([-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?)?", re.ASCII)
_TIME_LABEL = re.compile(r"(?i)(time|zeit|t\b|samples?\b|(pico|nano|micro|milli)?seconds)")
_UNITS_NS = {
    r"ps|picoseconds": 1e-3,
    r"ns|nanoseconds": 1.0,
    r"[uµμ\ufffd]s|microseconds": 1e3,  # a µ from a Windows code page decodes as U+FFFD
    r"ms|milliseconds": 1e6,
    r"s|sec|seconds": 1e9,
}


def _cells(row: str, separator: str) -> list[str]:
    quoted_or_bare = rf'(?:^|{separator}) *(?:"([^"]*)"|([^{separator}]*))'
    return [(inside or bare).strip() for inside, bare in re.findall(quoted_or_bare, row)]


class _Table:
    """What the rows above the data say about it."""

    def __init__(self, block: bytes) -> None:
        titles: list[str] = []
        self.skipped = 0
        for raw in block.split(b"\n", _MAX_TITLE_ROWS)[:_MAX_TITLE_ROWS]:
            row = raw.decode(errors="replace")
            self.separator = next((mark for mark in ";\t" if mark in row.strip()), ",")
            self.first = _cells(row, self.separator)
            if all(map(_NUMBER.fullmatch, self.first)) and {"0", "1"} & set(self.first):
                break
            if re.match(r'"?\d{4}-\d\d-\d\dT[^,]*,', row):
                raise UnusableInput("its times are dates: export it without ISO 8601 timestamps")
            titles.append(row.strip())
            self.skipped += len(raw) + 1
        else:
            raise UnusableInput(
                "it has no rows of 0s and 1s: give a digital capture as VCD, sigrok .sr or CSV"
            )
        self.rate_hz = stated_rate("\n".join(titles))
        self.labels = self._labels(titles)
        times = [label for label in self.labels if _TIME_LABEL.match(label)]
        if len(times) > 1:
            raise UnusableInput("it has several time columns: export one for all channels")
        self.has_time = bool(_TIME_LABEL.match(self.labels[0])) or any(
            row.partition(self.separator.encode())[0].strip(b'" ') not in (b"0", b"1", b"")
            for row in block[self.skipped :].split(b"\n", 3)[:3]
            if len(self.first) > 1
        )

    def _labels(self, titles: list[str]) -> list[str]:
        rows = [_cells(row, self.separator) for row in titles if row[:1] not in ("", ";", "#")]
        rows = [row for row in rows if len(row) == len(self.first) and any(row)]
        timed = [row for row in rows if _TIME_LABEL.match(row[0])]
        labels = (timed or rows or [[""] * len(self.first)])[-1]
        # PulseView heads every column "logic", and names the channels in a comment.
        listed = re.search(r"(?m)^; Channels \(\d+/\d+\): (.*)", "\n".join(titles))
        names = iter(listed[1].split(", ") if listed else ())
        return [
            next(names, f"column{number}") if label in ("logic", "") else label
            for number, label in enumerate(labels, 1)
        ]

    def unit_ns(self) -> float | None:
        label = self.labels[0].lower()
        for pattern, size in _UNITS_NS.items():
            if re.search(rf"(?<![a-zµμ\ufffd])({pattern})(?![a-z])", label):
                return size
        return None

    def rows(self, block: bytes) -> tuple[bytes, Array]:
        """The block tidied, and the place of the mark that ends each cell, a row to a row."""
        if b'"' in block:
            block = re.sub(rb'"([-+]?\d+),(\d[^",;\n]*)"', rb"\1.\2", block)
        marks = bytes.maketrans(f",{self.separator}".encode(), b".,")
        block = block.translate(marks, b' "' + b"\t" * (self.separator != "\t"))
        ends = self._cell_ends(block)
        if ends is None or b"\n\n" in block or b"#" in block or b";" in block or block[:1] == b"\n":
            block = re.sub(rb"(?m)^([#;].*|,[^\d\n].*|,*)\n", b"", block)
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


def _levels(block: bytes, ends: Array, starts: Array, column: int) -> Array:
    places = ends[:, column - 1] + 1 if column else starts
    levels = numpy.frombuffer(block, "u1")[places] - ord("0")
    bad = (levels > 1) | (ends[:, column] != places + 1)
    if bad.any():
        row = block[starts[bad.argmax()] : ends[bad.argmax(), -1]]
        raise UnusableInput(
            f"the row {quoted(row)} lacks a 0 or 1 in column {column + 1}: {SAVE_AGAIN}"
        )
    return levels


def _times(block: bytes, starts: Array, stops: Array) -> Array:
    try:
        times = numpy.array([float(block[a:b]) for a, b in zip(starts.tolist(), stops.tolist())])
        if (abs(times) < _MAX_TIME).all():
            return times
    except ValueError:
        pass
    raise UnusableInput(f"its first column has something that is no time: {SAVE_AGAIN}")


def read(first: bytes, blocks: Iterator[bytes], name: str | None, rate_hz: float | None) -> Capture:
    table = _Table(first)
    rate_hz = rate_hz or table.rate_hz
    if not table.has_time and rate_hz is None:
        raise UnusableInput("it has no time column and no sample rate: add, say, --rate 24MHz")
    columns = {
        Channel(label): column
        for column, label in enumerate(table.labels)
        if column >= table.has_time and table.first[column] in ("0", "1")
    }
    channels = wanted(list(columns), name)
    count = parsed = 0
    start, end, second = 0.0, -math.inf, 0.0
    for block in chain([first[table.skipped :]], blocks):
        block, ends = table.rows(block)
        if not len(ends):
            continue
        starts = numpy.insert(ends[:-1, -1] + 1, 0, 0)
        changes = [
            channel.changes(_levels(block, ends, starts, columns[channel])) for channel in channels
        ]
        rows = numpy.unique(
            numpy.concatenate([[0, min(1, len(ends) - 1), len(ends) - 1], *changes])
        )
        times = _times(block, starts[rows], ends[rows, 0]) if table.has_time else rows + count
        if (numpy.diff(times, prepend=end) < 0).any():
            raise UnusableInput(
                f"its times go backwards, so it is cut short or damaged: {SAVE_AGAIN}"
            )
        for channel, places in zip(channels, changes):
            channel.add(times[numpy.searchsorted(rows, places)])
        check_edge_count(channels)
        if not count:
            start, second = times[0], times[min(1, len(times) - 1)]
        end = times[-1]
        count += len(ends)
        parsed += len(rows)
    for channel in channels:
        if (numpy.diff(numpy.frombuffer(channel.edges)) == 0).any():
            raise UnusableInput(
                "its times have too few digits to tell edges apart: export it again"
            )
    unit_ns = _unit_ns(table, channels, rate_hz)
    spacing = (end - start) / max(count - 1, 1)
    if count > parsed and spacing > 0 and abs(second - start - spacing) < 0.05 * spacing:
        if rate_hz is None:  # one row for each sample
            rate_hz = 1e9 / (spacing * unit_ns)
        elif table.rate_hz:
            unit_ns = 1e9 / rate_hz / spacing  # sigrok's own times drift, as it rounds the step
    return Capture(channels, float(start), float(end), unit_ns, rate_hz)


def _unit_ns(table: _Table, channels: list[Channel], rate_hz: float | None) -> float:
    counts_samples = not table.has_time or table.labels[0].lower().startswith("sample")
    if counts_samples:
        if rate_hz is None:
            raise UnusableInput(
                "it counts samples but gives no sample rate: add, say, --rate 24MHz"
            )
        return 1e9 / rate_hz
    labelled = table.unit_ns()
    if labelled:
        return labelled
    # The units are a thousand apart, so only one can make a bit about as long as it should be.
    periods = [period for channel in channels if (period := channel.period())]
    for unit in _UNITS_NS.values():
        if any(0.1 < period * unit / _USUAL_PERIOD_NS < 10 for period in periods):
            return unit
    if periods:
        raise UnusableInput('its time column has no unit: head it, say, "Time [s]"')
    return 1.0
