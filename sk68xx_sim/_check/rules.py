# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Judges a waveform by each rule of the datasheet, allowing one sample of doubt either way."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy

from .capture import Array
from .decoding import Waveform
from .sampling import rate_to_resolve

_LISTED = 5  # violations of each rule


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

    def tally(
        self, wave: Waveform, places: Array, values: Array, bad: Array, unsure: Array
    ) -> None:
        self.count, self.failed, self.unsure = len(values), int(bad.sum()), int(unsure.sum())
        if self.count:
            self.verdict = "fail" if self.failed else "unsure" if self.unsure else "pass"
            self.measured = (round(values.min().item(), 1), round(values.max().item(), 1))
        for place, value in zip(places[bad][:_LISTED].tolist(), values[bad][:_LISTED].tolist()):
            where = wave.locate(place)
            self.violations.append(
                {"rule": self.rule, "measured": round(value, 1), "unit": self.unit, **where}
            )


def _timing(
    wave: Waveform,
    finding: Finding,
    lengths: Array,
    applies: Array,
    doubtful: Array,
) -> Finding:
    """A length measured as ``w`` is really between ``w - step`` and ``w + step``."""
    step = wave.step_ns
    reach = step - min(step / 50, 1)  # less the rounding of the file's times
    least = -math.inf if finding.least is None else finding.least
    most = math.inf if finding.most is None else finding.most
    places = numpy.flatnonzero(applies)
    values = lengths[places]
    bad = ((values + reach < least) | (values - reach > most)) & ~doubtful[places]
    unsure = ((values - reach < least) | (values + reach > most)) & ~bad
    finding.tally(wave, places, values, bad, unsure)
    if finding.unsure:
        # Sampling rounds up as often as down, so the mean of like pulses is their real length.
        near = (values >= values[unsure].min() - 1.1 * step) & (
            values <= values[unsure].max() + 1.1 * step
        )
        mean = float(values[near].mean())
        finding.settling_rate_hz = rate_to_resolve(min(abs(mean - least), abs(mean - most)), step)
    return finding


def _whole_pixels(wave: Waveform, periods: Array, inside: Array) -> Finding:
    finding = Finding("whole pixels", "bits", None, None)
    whole = ~wave.frame_is_cut
    bits = wave.frame_bits[whole]
    odd = bits % wave.pixel_bits != 0
    # Samples further apart than the shortest pulse can miss one. That leaves a double period,
    # unless it is the first or the last of its frame.
    missed = numpy.full(len(bits), wave.step_ns >= wave.part.t0h_max_ns)
    if wave.step_ns > wave.part.t0h_min_ns:
        doubled = inside & (periods > 1.6 * wave.part.period_ns)
        missed |= numpy.logical_or.reduceat(doubled, wave.frame_starts)[whole]
        missed |= -bits % wave.pixel_bits <= 2
    finding.tally(wave, wave.frame_starts[whole] + bits - 1, bits, odd & ~missed, odd & missed)
    if finding.unsure:
        finding.settling_rate_hz = rate_to_resolve(wave.part.t0h_min_ns, wave.step_ns)
    return finding


def judge(wave: Waveform) -> list[Finding]:
    part, step, highs, lows = wave.part, wave.step_ns, wave.highs, wave.lows
    between = numpy.zeros(len(highs), bool)  # the low after this pulse separates two frames
    between[wave.frame_starts[1:] - 1] = True
    inside = ~between
    inside[-1] = False
    zeros, ones = ~wave.ones & wave.measured, wave.ones & wave.measured
    too_coarse = numpy.full(len(highs), step >= part.t0h_max_ns)  # it may merge or miss pulses
    # A pulse that may be a 0 or a 1 cannot be held to the rules of either.
    misread = too_coarse | ((highs - step < part.t0h_max_ns) & (highs + step > part.t1h_min_ns))
    if step > part.t1l_min_ns:  # a missed low joins two pulses into a long one
        misread |= highs + step > part.period_min_ns + part.t0h_min_ns
    periods = highs + lows
    timings = (
        ("T0H", part.t0h_min_ns, part.t0h_max_ns, highs, zeros, misread),
        ("T0L", part.t0l_min_ns, None, lows, zeros & inside, misread),
        ("T1H", part.t1h_min_ns, part.t1h_max_ns, highs, ones, misread),
        ("T1L", part.t1l_min_ns, None, lows, ones & inside, misread),
        ("period", part.period_min_ns, None, periods, wave.measured & inside, too_coarse),
        ("low in frame", None, part.low_max_us * 1000, lows, inside, too_coarse),
        ("reset", part.reset_us * 1000, None, lows, between, too_coarse),
    )
    findings = [
        _timing(wave, Finding(rule, "ns", least, most), *arrays)
        for rule, least, most, *arrays in timings
    ]
    return [*findings, _whole_pixels(wave, periods, inside)]


def verdict(findings: list[Finding]) -> str:
    verdicts = {finding.verdict for finding in findings}
    worst_first = (name for name in ("fail", "unsure", "pass") if name in verdicts)
    return next(worst_first, "unsure")  # if no rule could be seen
