# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Turns edges into pulses, and each pulse into a bit."""

import numpy

from ..._messages import UnusableInput
from ..capture import Array
from .chain import Chain
from .choosing import Line


def overlap(gaps: Array, starts: Array, stops: Array) -> Array:
    """Which spans meet one of the gaps, which are rows of a start and a stop."""
    return numpy.searchsorted(gaps[:, 0], stops, "right") > numpy.searchsorted(gaps[:, 1], starts)


class Pulses:
    """Every array but ``gaps`` has one entry for each pulse. Times are ns from the start."""

    def __init__(self, line: Line, chain: Chain) -> None:
        channel, unit_ns = line.channel, line.capture.unit_ns
        self.chain, self.sampling = chain, line.sampling
        self.origin_ns = line.capture.origin * unit_ns
        self.pause_ns = chain.low_max_ns + line.sampling.worst_ns  # too long for inside a frame
        edges, gaps = channel.edges * unit_ns, channel.gaps * unit_ns
        start_ns, end_ns = 0.0, line.capture.end * unit_ns
        if len(gaps) % 2:  # the channel's data ends before the capture does
            end_ns, gaps = gaps[-1], gaps[:-1]
        if len(gaps) and gaps[0] == 0:
            start_ns, gaps = gaps[1], gaps[2:]
        self.gaps = gaps.reshape(-1, 2)

        numbers = numpy.arange(len(edges))  # to find each edge's volts again
        first_is_cut = False
        if channel.starts_high:
            # A capture triggered by the first rise has lost too little to change the bit.
            fall, rise = edges[:2] - start_ns
            first_is_cut = fall < self.pause_ns > rise >= chain.period_min_ns
            if first_is_cut:
                edges, numbers = numpy.insert(edges, 0, start_ns), numpy.insert(numbers, 0, 0)
            else:
                start_ns, edges, numbers = edges[0], edges[1:], numbers[1:]
        #: The file stops at a fall, so how long the line then stayed low is not known.
        self.end_is_unknown = bool(len(edges) % 2 == 0 and edges[-1] >= end_ns)
        if len(edges) % 2:  # the last pulse has no end
            low_ns = edges[-1] - (edges[-2] if len(edges) > 1 else -numpy.inf)
            if low_ns < self.pause_ns < end_ns - edges[-1]:  # but is surely too long for a bit
                edges, numbers = numpy.append(edges, end_ns), numpy.append(numbers, numbers[-1])
            else:
                end_ns, edges, numbers = edges[-1], edges[:-1], numbers[:-1]
        rises, falls = edges[0::2], edges[1::2]
        highs, lows = falls - rises, numpy.append(rises[1:], end_ns)[: len(falls)] - falls

        idle = self._idle_highs(rises[:1] - start_ns, highs, lows)
        self.idle_highs = int(idle.sum())
        self.rises, self.highs, self.lows = rises[~idle], highs[~idle], lows[~idle]
        if not len(self.highs):
            raise UnusableInput(f"{channel.name} has no whole bit: check the probe or --channel")
        self.lead_ns = float(self.rises[0] - start_ns)
        self.ones = self.highs > (chain.t0h_max_ns + chain.t1h_min_ns) / 2
        self.low_is_seen = ~overlap(self.gaps, self.rises, self.rises + self.highs + self.lows)
        self.high_is_seen = ~overlap(self.gaps, self.rises, self.rises + self.highs)
        self.high_is_seen[0] &= not first_is_cut
        #: From an oscilloscope: a row for each pulse, of its high and its low.
        self.volts = None if channel.volts is None else channel.volts[numbers].reshape(-1, 2)[~idle]

    def __len__(self) -> int:
        return len(self.highs)

    def _idle_highs(self, lead: Array, highs: Array, lows: Array) -> Array:
        """An SPI line may rest high between two resets, where it changes no pixel."""
        reset_ns = self.chain.reset_ns
        before = numpy.append(lead + reset_ns, lows[:-1])
        after = numpy.append(lows[:-1], lows[-1:] + reset_ns)
        return (highs > self.pause_ns) & (before > reset_ns) & (after > reset_ns)

    def seconds(self, place: int) -> float:
        return round(float(self.origin_ns + self.rises[place]) / 1e9, 10)
