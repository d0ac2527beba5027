# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A capture in the one form that every reader gives: the times at which each channel changes."""

from __future__ import annotations

from array import array
from dataclasses import dataclass, field
from typing import Any

import numpy

from .._messages import UnusableInput
from .names import Named

Array = numpy.ndarray[Any, Any]

MAX_FILE_BYTES = 1_000_000_000
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_EDGES = 20_000_000
BLOCK_BYTES = 1 << 20
SAVE_AGAIN = "save the capture again"


@dataclass
class Channel:
    name: str
    aliases: tuple[str, ...]
    edges: Array
    starts_high: bool
    in_bus: bool = False
    #: The times at which its data stops and starts again, in turn.
    gaps: Array = field(default_factory=lambda: numpy.empty(0))
    #: From an oscilloscope: where it settles after each edge, and how far noise moves an edge.
    volts: Array | None = None
    jitter: float = 0

    @classmethod
    def of_levels(cls, source: Named, times: Array, levels: Array) -> Channel:
        edges = times[1:][levels[1:] != levels[:-1]]
        return cls(source.name, source.aliases, edges, bool(levels[:1].any()))

    def as_bit(self, bit: int) -> Channel:
        """Name it as one bit of the bus whose names it has."""
        buses = (self.name, *self.aliases)
        self.name, *aliases = (*(f"{bus}[{bit}]" for bus in buses), *buses, str(bit))
        self.aliases, self.in_bus = tuple(aliases), True
        return self


@dataclass
class Capture:
    """Times are in the file's own unit."""

    channels: list[Channel]
    start: float
    end: float
    unit_ns: float
    rate_hz: float | None = None  # if the file tells
    tick_ns: float = 0  # what the file rounds its times to
    simulated: bool = False  # the file says so
    seems_simulated: bool = False
    origin_ns: float = 0  # what the instrument shows where the file has time 0

    def ns(self, times: Any) -> Any:
        """From the start of the capture."""
        return (times - self.start) * self.unit_ns


class Trace:
    """The rows at which a value changes, gathered a block at a time."""

    def __init__(self) -> None:
        self.rows = array("q")
        self.values = array("d")

    def add(self, rows: Array, values: Array) -> Array:
        """Take the next samples, and return which of them are changes."""
        changed = numpy.empty(len(values), bool)
        changed[0] = not self.values or values[0] != self.values[-1]
        changed[1:] = values[1:] != values[:-1]
        self.rows.frombytes(rows[changed].astype("q").tobytes())
        self.values.frombytes(values[changed].astype("d").tobytes())
        return changed


def gaps_in(times: Array, known: Array) -> Array:
    return times[numpy.diff(known, prepend=True)]


def check_edge_count(count: int) -> None:
    if count > MAX_EDGES:
        raise UnusableInput(
            f"there are more edges than the limit of {MAX_EDGES:,}: "
            "save a shorter capture, or read one channel with --channel"
        )


def quoted(text: bytes) -> str:
    return repr(text[:40].decode(errors="replace"))
