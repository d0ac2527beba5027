# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the data line among a capture's channels."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy

from ..._messages import UnusableInput
from ..._units import NANOSECONDS
from ..amounts import amount, span
from ..capture import Capture, Channel
from ..read.names import listed, named
from .chain import Chain
from .sampling import RATED_PERIOD_NS, sampling_of
from .shape import Shape


class Line:
    def __init__(
        self, capture: Capture, channel: Channel, rate_hz: float | None, chain: Chain
    ) -> None:
        self.guessed_unit = None
        if not capture.unit_ns:
            self.guessed_unit, unit_ns = _likeliest_unit(capture, channel)
            capture = replace(capture, unit_ns=unit_ns)
        self.capture, self.channel = capture, channel
        self.sampling = sampling_of(capture, channel, rate_hz)
        self.shape = Shape(capture, channel, self.sampling, chain)

    def rank(self) -> tuple[bool, bool]:
        """A counter's bit has pulses too, but all alike; an idle probe picks up a faint copy."""
        shape = self.shape
        is_bystander = shape.level_fault == "faint" or (self.channel.in_bus and shape.uniform)
        return shape.is_typical, not is_bystander


def _likeliest_unit(capture: Capture, channel: Channel) -> tuple[str, float]:
    """The units are far apart, so only one can make a bit about as long as it should be."""
    units = dict(NANOSECONDS)  # of several names for one, the first is chosen
    if capture.rate_hz:
        units["samples"] = 1e9 / capture.rate_hz
    bit = 2 * numpy.median(numpy.diff(channel.edges))
    return min(units.items(), key=lambda unit: abs(math.log(bit * unit[1] / RATED_PERIOD_NS)))


def _fault(shape: Shape) -> str:
    if shape.unsteady_ns:
        return f"its pace is unsteady, with a pulse every {span(*shape.unsteady_ns, 'ns')}"
    pace = f", one every {amount(shape.period_ns, 'ns')}" if shape.period_ns else ""
    wanted = f"a strip takes a short or a long one every {RATED_PERIOD_NS} ns"
    return f"its pulses last about {amount(shape.high_ns, 'ns')}{pace}, where {wanted}"


def _no_led_data(lines: list[Line]) -> UnusableInput:
    line, names = lines[0], listed([line.channel for line in lines])
    if line.guessed_unit:
        return UnusableInput(
            f"its times have no unit, and {names} does not show both zeros and ones to tell one "
            'by: head the time column, say, "Time [s]" or "Time [us]"'
        )
    cure = "probe the strip's DIN"
    if line.sampling.misses_pulses:
        cure += f", and sample at 100 MHz, not {amount(1e9 / line.sampling.step_ns, 'Hz')}"
    elif line.shape.high_ns < 2:
        cure = "check the unit of the times, and that they have no thousands separators"
    why = _fault(line.shape) if len(lines) == 1 else "--channel says more of one channel"
    return UnusableInput(f"the signal on {names} does not look like LED data: {why}; {cure}")


def _is_copy(channel: Channel, first: Channel, simulated: bool) -> bool:
    """One net may show under several names in a simulation, or both alone and in a bus."""
    is_same = channel.starts_high == first.starts_high
    is_same &= numpy.array_equal(channel.edges, first.edges)
    return is_same and (simulated or channel.in_bus > first.in_bus)


def data_line(capture: Capture, name: str | None, rate_hz: float | None, chain: Chain) -> Line:
    """The named channel, or the one that looks like LED data."""
    if not capture.channels:
        raise UnusableInput("its channels have no data: switch the channel on, and capture again")
    channels = capture.channels if name is None else named(capture.channels, name)
    active = [Line(capture, each, rate_hz, chain) for each in channels if len(each.edges) > 1]
    if not active:
        raise UnusableInput(f"it has no pulses on {listed(channels)}: check probe and trigger")
    # Any steady signal has a unit in which it keeps a strip's pace, so a guess needs more.
    possible = [
        line
        for line in active
        if (line.shape.has_zeros_and_ones if line.guessed_unit else line.shape.is_data)
    ]
    if not possible:
        raise _no_led_data(active)
    top = max(map(Line.rank, possible))
    best, *others = sorted(
        (line for line in possible if line.rank() == top), key=lambda line: line.channel.in_bus
    )
    rivals = [line.channel for line in others]
    rivals = [each for each in rivals if not _is_copy(each, best.channel, capture.seems_simulated)]
    if rivals:
        raise UnusableInput(
            f"several channels {'look like' if best.shape.is_typical else 'may be'} LED data: "
            f"choose with --channel from {listed([best.channel, *rivals])}"
        )
    return best
