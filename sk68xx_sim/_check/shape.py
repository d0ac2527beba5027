# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a signal looks like as a whole, before any rule is applied to it."""

from __future__ import annotations

import numpy

from .capture import Array, Capture, Channel
from .sampling import Sampling

# Bounds on what any one-wire LED is sent, in ns.
_GLITCH = 100
_LONGEST_HIGH = 1100
_SHORTEST_STEP = 200  # a coarser step can miss a pulse
_USUAL_PERIODS = (800, 2600)
_POSSIBLE_PERIODS = (300, 20_000)
_REST = 20_000

_FEWEST_PULSES = 8


def _median(lengths: Array) -> float:
    return float(numpy.median(lengths)) if len(lengths) else 0.0


def _share(tests: Array) -> float:
    return float(tests.mean()) if len(tests) else 0.0


def _steadiness(lengths: Array, share: float, step_ns: float) -> float:
    """How many of the lengths are near the usual one."""
    usual = _median(lengths)
    return _share(abs(lengths - usual) <= usual * share + 1.01 * step_ns)


class Shape:
    """LED data is pulses at a steady rate, short or long. Times are ns."""

    def __init__(self, capture: Capture, channel: Channel, sampling: Sampling) -> None:
        edges, step = capture.ns(channel.edges), sampling.error_ns
        first_rise = int(channel.starts_high)
        rises, falls = edges[first_rise::2], edges[1 - first_rise :: 2]
        widths = numpy.diff(edges)
        highs = widths[first_rise::2]
        if _share(highs + step > _GLITCH) > 0.25:  # glitches are a fault, not another signal
            rises, highs = (part[highs + step > _GLITCH] for part in (rises[: len(highs)], highs))
        periods, fall_periods = numpy.diff(rises), numpy.diff(falls)

        self.high_ns = _median(highs)
        usual = _median(periods)
        near = periods[abs(periods - usual) <= usual / 4 + 1.01 * step]
        self.period_ns = float(near.mean()) if len(near) else usual
        #: All its pulses are alike.
        self.uniform = _steadiness(highs[highs < _REST], 0.1, min(step, _GLITCH)) == 1

        rests = numpy.diff(edges, prepend=0, append=capture.ns(capture.end)) > _REST
        high_rest, low_rest = rests[1 - first_rise :: 2].any(), rests[first_rise::2].any()
        rests_high, rests_low = high_rest and not low_rest, low_rest and not high_rest
        # A bit starts with a rise. If the falls keep better time, the line is upside down.
        lead = _steadiness(fall_periods, 0.05, step) - _steadiness(periods, 0.05, step)
        many = len(highs) >= _FEWEST_PULSES
        self.inverted = bool(many and not rests_low and lead > (-0.1 if rests_high else 0.2))

        steadiness = max(_steadiness(lengths, 0.2, step) for lengths in (periods, fall_periods))
        steady = steadiness >= (0.9 if rests_high else 0.75)  # a serial port rests high too
        # A sender that toggles a pin in software may leave uneven lows.
        uneven = not rests_high and (
            _share(highs <= _LONGEST_HIGH + step) >= 0.95
            and _share(periods >= _USUAL_PERIODS[0] - step) >= 0.85
        )
        worst = sampling.worst_ns
        blurred = worst > _SHORTEST_STEP and widths.min() < 2.5 * worst and not rests_high
        possible = _POSSIBLE_PERIODS[0] <= self.period_ns <= _POSSIBLE_PERIODS[1]
        #: It is LED data, good or bad, or there is too little of it to say that it is not.
        self.is_data = bool(
            blurred
            or uneven
            or (steady and possible if many else self.high_ns <= 4 * _LONGEST_HIGH)
        )
        #: It has many pulses, all alike, and that is no trick of slow sampling.
        self.is_tone = many and self.uniform and sampling.step_ns < 2 * _SHORTEST_STEP
        off_square = abs(self.high_ns - usual / 2)
        self.is_square = self.is_tone and off_square <= usual / 20 + min(step, _GLITCH) / 2
        #: It is LED data at first sight, and no clock or strobe.
        self.is_typical = (
            self.is_data
            and many
            and _USUAL_PERIODS[0] <= self.period_ns <= _USUAL_PERIODS[1]
            and not self.is_square
            and self.high_ns + step > _GLITCH
        )
