# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the data line among a capture's channels."""

from __future__ import annotations

from dataclasses import dataclass

import numpy

from .._messages import UnusableInput
from .analog import LEAST_LOGIC_VOLTS
from .capture import Capture, Channel
from .names import listed, named
from .sampling import RATED_PERIOD_NS, Sampling, sampling_of
from .shape import Shape
from .wording import amount

_REAL_PULSES_NS = (2, 1e8)


@dataclass
class Line:
    channel: Channel
    sampling: Sampling
    shape: Shape


def not_led_data(line: Line) -> UnusableInput:
    shape = line.shape
    pace = f", one every {amount(shape.period_ns, 'ns')}" if shape.period_ns else ""
    cure = (
        "probe the strip's DIN, or choose it with --channel"
        if _REAL_PULSES_NS[0] < shape.high_ns < _REAL_PULSES_NS[1]
        else "check the unit of the times, and that they have no thousands separators"
    )
    return UnusableInput(
        f"{line.channel.name} does not look like LED data: its pulses last about "
        f"{amount(shape.high_ns, 'ns')}{pace}, where a strip takes a short or a long one every "
        f"{RATED_PERIOD_NS} ns; {cure}"
    )


def _is_bystander(line: Line) -> bool:
    """A counter's bit has pulses too, but all alike; an idle probe picks up a faint copy."""
    volts = line.channel.volts
    is_faint = volts is not None and numpy.ptp(volts) < LEAST_LOGIC_VOLTS
    return is_faint or (line.channel.in_bus and line.shape.uniform)


def _distinct(lines: list[Line], simulated: bool) -> list[Line]:
    """One net may show under several names in a simulation, or both alone and in a bus."""
    lines = sorted(lines, key=lambda line: line.channel.in_bus)
    first = lines[0].channel
    return lines[:1] + [
        line
        for line in lines[1:]
        if not (simulated or line.channel.in_bus > first.in_bus)
        or line.channel.starts_high != first.starts_high
        or not numpy.array_equal(line.channel.edges, first.edges)
    ]


def data_line(capture: Capture, name: str | None, rate_hz: float | None) -> Line:
    """The named channel, or the one that looks like LED data."""
    if not capture.channels:
        raise UnusableInput("its channels have no data: switch the channel on, and capture again")
    channels = capture.channels if name is None else named(capture.channels, name)
    active = []
    for channel in channels:
        if len(channel.edges) > 1:
            sampling = sampling_of(capture, channel, rate_hz)
            active.append(Line(channel, sampling, Shape(capture, channel, sampling)))
    if not active:
        raise UnusableInput(
            f"there are no pulses on {listed(channels)}: check the probe and the trigger"
        )
    possible = [line for line in active if line.shape.is_data]
    typical = [line for line in possible if line.shape.is_typical]
    likely = [line for line in typical if not _is_bystander(line)]
    if not possible and len(active) == 1:
        raise not_led_data(active[0])
    if not possible:
        raise UnusableInput(
            f"the signal on {listed([line.channel for line in active])} does not look like "
            "LED data: probe the strip's DIN; --channel says more of one channel"
        )
    best = _distinct(likely or typical or possible, capture.seems_simulated)
    if len(best) > 1:
        raise UnusableInput(
            f"several channels {'look like' if typical else 'may be'} LED data: "
            f"choose with --channel from {listed([line.channel for line in best])}"
        )
    return best[0]
