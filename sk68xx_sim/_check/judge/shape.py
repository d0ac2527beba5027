# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Whether a signal is LED data, from what it looks like as a whole."""

from __future__ import annotations

import numpy

from ..capture import Array, Capture, Channel
from .chain import Chain
from .sampling import Sampling

# Bounds on what any one-wire LED is sent, in ns.
_GLITCH = 100
_LONGEST_HIGH = 1100
_USUAL_PERIODS = (800, 2600)
_SHORTEST_PERIOD = 300
_REST = 20_000
_SLOWEST_SENDER = 3.5  # times the rated period
_MANY_PULSES = 8
_LOWEST_V = -0.5
_HIGH_V = (1.0, 7.0)
_LEAST_SWING_V = 0.8


def _median(lengths: Array) -> float:
    return float(numpy.median(lengths)) if len(lengths) else 0.0


def _share(tests: Array) -> float:
    return float(tests.mean()) if len(tests) else 0.0


def _steadiness(lengths: Array, share: float, step_ns: float) -> float:
    """How many of the lengths are near the usual one."""
    usual = _median(lengths)
    return _share(abs(lengths - usual) <= max(usual * share, 1.01 * step_ns))


def _is_short_or_long(highs: Array, step_ns: float) -> bool:
    """The mean parts the two kinds in spite of a stray pulse, and the middle if one is rare."""
    for cut in (highs.mean(), (highs.min() + highs.max()) / 2):
        short, long = highs[highs <= cut], highs[highs > cut]
        is_tight = min(_steadiness(kind, 0.2, step_ns) for kind in (short, long)) >= 0.9
        if is_tight and long.mean() > 1.25 * short.mean():
            return True
    return False


def _levels_of(channel: Channel) -> tuple[float, float, str | None]:
    """The usual low and high, and why no logic has them, which points to the probe."""
    if channel.volts is None:
        return 0, 0, None
    low, high = sorted(float(numpy.median(channel.volts[first::2])) for first in (0, 1))
    if high <= _HIGH_V[0] or high - low < _LEAST_SWING_V:
        return low, high, "faint"
    if high > _HIGH_V[1]:
        return low, high, "too high"
    return low, high, "below ground" if low < _LOWEST_V else None


class Shape:
    """LED data is pulses at a steady rate, short or long. Times are ns."""

    def __init__(
        self, capture: Capture, channel: Channel, sampling: Sampling, chain: Chain
    ) -> None:
        self._sampling, self._chain = sampling, chain
        self.low_v, self.high_v, self.level_fault = _levels_of(channel)
        edges, step = channel.edges * capture.unit_ns, sampling.error_ns
        first_rise = int(channel.starts_high)
        rises, falls = edges[first_rise::2], edges[1 - first_rise :: 2]
        lengths = numpy.diff(edges, prepend=0, append=capture.end * capture.unit_ns)
        highs, lows = lengths[1:-1][first_rise::2], lengths[first_rise::2]
        if _share(highs + step > _GLITCH) > 0.25:  # glitches are a fault, not another signal
            rises, highs = (part[highs + step > _GLITCH] for part in (rises[: len(highs)], highs))
        periods, fall_periods = numpy.diff(rises), numpy.diff(falls)
        usual = _median(periods)
        near = periods[abs(periods - usual) <= usual / 4 + 1.01 * step]
        self.high_ns, self.period_ns = _median(highs), float(near.mean()) if len(near) else usual
        many = len(highs) >= _MANY_PULSES

        high_rests, low_rests = (lengths[1 - first_rise :: 2] > _REST).sum(), (lows > _REST).sum()
        rests_high, rests_low = high_rests > low_rests, low_rests and not high_rests
        # A bit starts with a rise. If the falls keep better time, the line is upside down.
        lead = _steadiness(fall_periods, 0.05, step) - _steadiness(periods, 0.05, step)
        self.inverted = bool(many and not rests_low and lead > (-0.1 if rests_high else 0.2))

        steadiness = max(_steadiness(each, 0.2, step) for each in (periods, fall_periods))
        steady = steadiness >= (0.9 if rests_high else 0.75)  # a serial port rests high too
        # A sender that toggles a pin in software may leave uneven lows.
        bit_sized = not rests_high and (
            _share(highs <= _LONGEST_HIGH + step) >= 0.95
            and _share(periods >= _USUAL_PERIODS[0] - step) >= 0.85
        )
        is_in_range = _SHORTEST_PERIOD <= self.period_ns <= _REST
        paced = is_in_range and (steady or bit_sized)
        #: The range of the periods, if the fault is that they vary.
        self.unsteady_ns = (periods.min(), periods.max()) if is_in_range and not paced else None
        at_usual_rate = _USUAL_PERIODS[0] <= self.period_ns <= _USUAL_PERIODS[1]

        bits = highs[highs < _REST]
        #: All its pulses are alike, as those of black, white, a clock or a PWM are.
        self.uniform = _steadiness(bits, 0.1, min(step, _GLITCH)) == 1
        is_varied = many and paced and not self.uniform
        self.has_zeros_and_ones = is_varied and _is_short_or_long(bits, sampling.worst_ns)
        is_tone = self.uniform and sampling.step_ns < chain.t0h_max_ns
        off_square = abs(self.high_ns - usual / 2)
        is_square = is_tone and off_square <= usual / 20 + min(step, _GLITCH) / 2
        #: It is LED data at first sight, and no clock or strobe.
        self.is_typical = many and at_usual_rate and not is_square and self.high_ns + step > _GLITCH

        # At either end of the capture, a brief quiet will do for a rest.
        rests = lows > _REST
        rests[[0, -1]] |= lows[[0, -1]] > 2 * self.period_ns
        if is_tone and self._is_clock_or_pwm(is_square, rests.sum() + high_rests):
            self.is_data = paced and self._has_whole_frame(rests | (lows == 0))
        elif paced and (bit_sized or (many and (at_usual_rate or self.uniform))):
            self.is_data = True
        else:
            is_blurred = not rests_high and self._is_blurred(lengths[1:-1], usual)
            self.is_data = self.has_zeros_and_ones or is_blurred

    def _is_clock_or_pwm(self, is_square: bool, rests: int) -> bool:
        """Black and white are pulses all alike too, but near the part's rate."""
        stretch = self.period_ns / self._chain.period_ns
        is_clock = is_square and (abs(stretch - 1) > 0.1 or self.level_fault)
        return bool(is_clock or stretch > _SLOWEST_SENDER or not (rests or 0.85 < stretch < 1.25))

    def _has_whole_frame(self, rests: Array) -> bool:
        chain = self._chain
        counts = set(numpy.diff(numpy.flatnonzero(rests)).tolist())
        return any(not chain.locate(bits - chain.padding(bits))[1] for bits in counts)

    def _is_blurred(self, widths: Array, period_ns: float) -> bool:
        """Samples that miss pulses turn LED data into bursts of brief ones."""
        step_ns = self._sampling.worst_ns
        return bool(
            self._sampling.misses_pulses
            and len(widths) > 4
            and widths.min() < 2.5 * step_ns
            and min(self.high_ns, period_ns - self.high_ns) <= 3 * step_ns
            and period_ns <= 2 * _REST
            and self.level_fault != "below ground"
        )
