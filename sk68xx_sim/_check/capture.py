# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A capture in the one form that every reader gives: the times at which each channel changes."""

from __future__ import annotations

from array import array
from dataclasses import dataclass
from typing import Any

import numpy

from .._messages import UnusableInput

Array = numpy.ndarray[Any, Any]

MAX_FILE_BYTES = 1_000_000_000
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_EDGES = 20_000_000
MAX_CHANNELS = 1024
BLOCK_BYTES = 1 << 20
SAVE_AGAIN = "save the capture again"

_FEWEST_PULSES = 8
_FITTING_PERIODS_NS = (800, 2600)
_LISTED_CHANNELS = 32


class Channel:
    def __init__(self, name: str) -> None:
        self.name = name
        self.level: int | None = None  # after the last edge
        self.edges = array("d")

    @property
    def starts_high(self) -> bool:
        return bool((self.level or 0) ^ len(self.edges) % 2)

    def changes(self, levels: Array) -> Array:
        """Take the next samples, and return the places at which the level changes."""
        before = levels[0] if self.level is None else self.level
        self.level = int(levels[-1])
        places = numpy.flatnonzero(levels[1:] != levels[:-1]) + 1
        return places if levels[0] == before else numpy.insert(places, 0, 0)

    def add(self, times: Array) -> None:
        self.edges.frombytes(times.astype(float).tobytes())

    def period(self) -> float | None:
        """The usual time from one pulse to the next."""
        rises = numpy.frombuffer(self.edges)[int(self.starts_high) :: 2]
        return float(numpy.median(numpy.diff(rises))) if len(rises) > 1 else None


@dataclass
class Capture:
    """Times are in the file's own unit."""

    channels: list[Channel]
    start: float
    end: float
    unit_ns: float
    rate_hz: float | None = None  # if the file tells
    tick_ns: float | None = None  # the least step that the file can hold, if it tells

    def data_line(self) -> Channel:
        """The one channel that looks like LED data."""
        active = [channel for channel in self.channels if len(channel.edges) > 1]
        fitting = [channel for channel in active if self._fits(channel)]
        for candidates in (fitting, active):
            if len(candidates) == 1:
                return candidates[0]
        if not active:
            raise UnusableInput(
                f"there are no pulses on {_names(self.channels)}: check the probe and the trigger"
            )
        doubt = "several channels look" if fitting else "no channel looks"
        raise UnusableInput(
            f"{doubt} like LED data: choose with --channel from {_names(fitting or self.channels)}"
        )

    def edges_ns(self, channel: Channel) -> Array:
        """The times of a channel's edges, from the start of the capture."""
        return (numpy.frombuffer(channel.edges) - self.start) * self.unit_ns

    def _fits(self, channel: Channel) -> bool:
        least, most = _FITTING_PERIODS_NS
        period_ns = (channel.period() or 0) * self.unit_ns
        return len(channel.edges) >= 2 * _FEWEST_PULSES and least <= period_ns <= most


def _names(channels: list[Channel]) -> str:
    names = [channel.name[:40] for channel in channels[:_LISTED_CHANNELS]]
    return ", ".join(names) + (", ..." if len(channels) > _LISTED_CHANNELS else "")


def wanted(channels: list[Channel], name: str | None) -> list[Channel]:
    """The channels worth reading: the named one, or all."""
    if not channels:
        raise UnusableInput("there is no digital channel: export the logic channels, one bit each")
    if name is None:
        if len(channels) > MAX_CHANNELS:
            raise UnusableInput(
                f"there are over {MAX_CHANNELS} channels: choose one with --channel"
            )
        return channels
    loose = name.lower().replace(" ", "")
    spellings = (loose, f"channel{loose}", f"d{loose}")
    found = [channel for channel in channels if channel.name == name] or [
        channel for channel in channels if channel.name.lower().replace(" ", "") in spellings
    ]
    if not found:
        raise UnusableInput(f"there is no channel {name}: choose from {_names(channels)}")
    return found[:1]


def check_edge_count(channels: list[Channel]) -> None:
    if sum(len(channel.edges) for channel in channels) > MAX_EDGES:
        raise UnusableInput(
            f"there are more edges than the limit of {MAX_EDGES:,}: "
            "save a shorter capture, or read one channel with --channel"
        )


def quoted(text: bytes) -> str:
    return repr(text[:40].decode(errors="replace"))
