# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A capture in the one form that every reader gives: the times at which each channel changes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy

Array = numpy.ndarray[Any, Any]


@dataclass
class Signal:
    name: str
    aliases: tuple[str, ...]  # what else --channel may call it


@dataclass
class Channel(Signal):
    edges: Array
    starts_high: bool
    in_bus: bool = False
    #: The times at which its data stops and starts again, in turn.
    gaps: Array = field(default_factory=lambda: numpy.empty(0))
    #: From an oscilloscope: where it settles after each edge, and how far noise moves an edge.
    volts: Array | None = None
    jitter: float = 0

    @classmethod
    def of_levels(cls, source: Signal, times: Array, levels: Array) -> Channel:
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
    """Times count from its start, in the file's own unit."""

    channels: list[Channel]
    end: float
    unit_ns: float  # 0 if neither the file nor its maker tells
    rate_hz: float | None = None  # if the file states it
    step: float = 0  # from row to row, if the rows are samples
    tick: float = 0  # what the file rounds its times to
    origin: float = 0  # the time that the instrument shows for the start
    unread: str = ""  # a remark on what was passed over, for when no data line is found
    simulated: bool = False  # the file says so
    seems_simulated: bool = False  # an analyser has plain wires, one scope and a coarser unit
