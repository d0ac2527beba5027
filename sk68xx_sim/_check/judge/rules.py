# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Judges a waveform by each rule of the datasheet, allowing for the doubt of its measurement."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy

from ..capture import Array
from .chain import PI5_WORD_BITS
from .frames import Frames

_LISTED = 5  # violations of each rule
_FLOAT_ERROR_NS = 1e-4
_SETTLING_SAMPLES = 2.5  # a shorter level may be all edge
_NOISE_MARGIN = 3.5  # times the noise as measured here, which makes six standard deviations


@dataclass
class Finding:
    """How one rule came out. ``least`` and ``most`` are its window."""

    rule: str
    unit: str
    least: float | None
    most: float | None
    verdict: str = "unseen"
    count: int = 0
    measured: tuple[float, float] | None = None
    failed: int = 0
    unsure: int = 0
    settling_rate_hz: float | None = None
    violations: list[dict[str, Any]] = field(default_factory=list)

    def margins(self, values: Array) -> Array:
        """How far inside the window each value is."""
        least = -math.inf if self.least is None else self.least
        most = math.inf if self.most is None else self.most
        return numpy.minimum(values - least, most - values)

    def doubt(self) -> None:
        """Keep what was measured, but draw no conclusion from it."""
        if self.count:
            self.verdict, self.failed, self.unsure = "unsure", 0, self.count
            self.violations, self.settling_rate_hz = [], None

    def tally(
        self, frames: Frames, places: Array, values: Array, bad: Array, unsure: Array
    ) -> None:
        digits = 2 if self.unit == "V" else 1
        self.count, self.failed, self.unsure = len(values), int(bad.sum()), int(unsure.sum())
        if self.count:
            self.verdict = "fail" if self.failed else "unsure" if self.unsure else "pass"
            self.measured = (round(values.min().item(), digits), round(values.max().item(), digits))
        for place, value in zip(places[bad][:_LISTED].tolist(), values[bad][:_LISTED].tolist()):
            where = frames.locate(place)
            self.violations.append(
                {"rule": self.rule, "measured": round(value, digits), "unit": self.unit, **where}
            )


def _timing(
    frames: Frames, finding: Finding, lengths: Array, applies: Array, doubtful: Array
) -> Finding:
    """A length measured as ``w`` is really between ``w - error`` and ``w + error``."""
    sampling = frames.pulses.sampling
    places = numpy.flatnonzero(applies)
    values = lengths[places]
    margins = finding.margins(values) + _FLOAT_ERROR_NS
    # A little of each error is only the rounding of the file's times.
    worst, error = (ns - min(ns / 50, 1) for ns in (sampling.worst_ns, sampling.error_ns))
    bad = (margins < -worst) & ~doubtful[places]
    unsure = (margins < error) & ~bad
    finding.tally(frames, places, values, bad, unsure)
    if finding.unsure:
        step = sampling.worst_ns
        near = values[abs(values - values[unsure][margins[unsure].argmin()]) <= 1.1 * step]
        # Sampling rounds up as often as down, so the mean of like pulses is their real length,
        # unless they all came out the same.
        margin = abs(float(finding.margins(near.mean())))
        is_mean_real = numpy.ptp(near) > step / 2
        finding.settling_rate_hz = sampling.rate_to_resolve(margin if is_mean_real else step / 2)
    return finding


def _whole_pixels(frames: Frames, doubled: Array, too_coarse: bool) -> Finding:
    finding = Finding("whole pixels", "bits", None, None)
    chain, step = frames.chain, frames.pulses.sampling.worst_ns
    odd = frames.spare_bits != 0
    # Samples further apart than the shortest pulse can miss one. That leaves a double period,
    # unless it is the first or the last of its frame.
    missed = numpy.full(len(frames), too_coarse)
    if step > chain.t0h_min_ns:
        missed |= numpy.logical_or.reduceat(doubled, frames.starts)
        missed |= (frames.bits + 2) % PI5_WORD_BITS < 2
        missed |= [chain.locate(bits + 2)[1] < 2 for bits in frames.bits.tolist()]
    seen = ~frames.is_cut | (frames.seems_whole & odd)
    bad = odd & ~missed & ~frames.is_cut
    finding.tally(frames, frames.lasts[seen], frames.bits[seen], bad[seen], (odd & ~bad)[seen])
    if (odd & missed & seen).any():
        finding.settling_rate_hz = frames.pulses.sampling.rate_to_resolve(chain.t0h_min_ns)
    return finding


def _level(frames: Frames, finding: Finding, volts: Array, applies: Array) -> Finding:
    """Noise may take a level over its limit now and then, but not the usual level."""
    places = numpy.flatnonzero(applies)
    values = volts[places]
    if len(values):
        margins = finding.margins(values).round(6)
        # From each pulse to the next of its kind, since a 0 has less time to settle than a 1.
        alike = values[numpy.argsort(frames.pulses.ones[places], kind="stable")]
        noise = numpy.quantile(abs(numpy.diff(alike, prepend=alike[0])), 0.8)
        doubt = 0 if numpy.median(margins) < -noise / 2 else _NOISE_MARGIN * noise
        bad = margins < -doubt
        finding.tally(frames, places, values, bad, (margins < 0) & ~bad)
    return finding


def _levels(frames: Frames) -> list[Finding]:
    """Only the first pixel sees these: each of the others is driven by the one before it."""
    pulses, part = frames.pulses, frames.chain.parts[0]
    if pulses.volts is None:
        return []
    highs, lows = pulses.volts.T
    shortest = _SETTLING_SAMPLES * pulses.sampling.step_ns
    high = Finding("high level", "V", part.logic_high_v, None)
    low = Finding("low level", "V", None, part.logic_low_v)
    return [
        _level(frames, high, highs, pulses.high_is_seen & (pulses.highs > shortest)),
        _level(frames, low, lows, pulses.low_is_seen & (pulses.lows > shortest)),
    ]


def findings_of(frames: Frames) -> list[Finding]:
    pulses, chain = frames.pulses, frames.chain
    step, highs, lows = pulses.sampling.worst_ns, pulses.highs, pulses.lows
    is_last = numpy.zeros(len(pulses), bool)
    is_last[frames.lasts] = True
    inside, between = pulses.low_is_seen & ~is_last, pulses.low_is_seen & is_last
    between[-1] = False
    zeros, ones = ~pulses.ones & pulses.high_is_seen, pulses.ones & pulses.high_is_seen
    # Samples this far apart may merge or miss pulses, and perhaps every 0.
    coarsest_ns = chain.t0h_max_ns if zeros.any() else chain.t0h_min_ns + 1
    too_coarse = numpy.full(len(pulses), step >= coarsest_ns)
    # A pulse that may be a 0 or a 1 cannot be held to the rules of either.
    misread = too_coarse | ((highs - step < chain.t0h_max_ns) & (highs + step > chain.t1h_min_ns))
    if step > chain.t1l_min_ns:  # a missed low joins two pulses into a long one
        misread |= highs + step > chain.period_min_ns + chain.t0h_min_ns
    periods = highs + lows
    timings = (
        ("T0H", chain.t0h_min_ns, chain.t0h_max_ns, highs, zeros, misread),
        ("T0L", chain.t0l_min_ns, None, lows, zeros & inside, misread),
        ("T1H", chain.t1h_min_ns, chain.t1h_max_ns, highs, ones, misread),
        ("T1L", chain.t1l_min_ns, None, lows, ones & inside, misread),
        ("period", chain.period_min_ns, None, periods, pulses.high_is_seen & inside, too_coarse),
        ("low in frame", None, chain.low_max_ns, lows, inside, too_coarse),
        ("reset", chain.reset_ns, None, lows, between, too_coarse),
    )
    findings = [
        _timing(frames, Finding(rule, "ns", least, most), *arrays)
        for rule, least, most, *arrays in timings
    ]
    doubled = inside & (periods > 1.6 * chain.period_ns)
    findings.append(_whole_pixels(frames, doubled, too_coarse[0]))
    return findings + _levels(frames)
