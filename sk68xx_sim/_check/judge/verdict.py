# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Weighs the findings, and what else keeps a capture from passing."""

from __future__ import annotations

import numpy

from .chain import Chain
from .choosing import Line
from .frames import Frames
from .pulses import Pulses
from .rules import findings_of

_SLOW = 1.15  # times the rated period
_LONGEST_ZERO = 0.45  # of its period, at any rate
_LIT_BYTES = 16  # by chance, 1 in 100 frames of so many lit bytes has none in a fourth place


class Verdict:
    def __init__(self, line: Line, chain: Chain) -> None:
        self.line, self.chain = line, chain
        self.frames = frames = Frames(Pulses(line, chain))
        self.findings = findings_of(frames)
        if line.shape.level_fault:  # the probe may show a faint copy, or other edges than DIN sees
            for finding in self.findings:
                finding.doubt()
        # Samples that miss pulses make any signal look slow.
        is_resolved = line.sampling.error_ns < chain.t0h_max_ns
        self.is_slow = is_resolved and line.shape.period_ns > _SLOW * chain.period_ns
        self.may_be_four_dies = frames.padding.any() and len(chain.parts) == 1 and not chain.bits
        #: The lengths of the frames that are whole pixels.
        self.counts = frames.pixel_counts[frames.seems_whole & (frames.spare_bits == 0)]
        #: What makes the capture unsure at best, though it may break no rule.
        self.doubts = [doubt for doubt, holds in self._doubts().items() if holds]
        results = {finding.verdict for finding in self.findings}
        is_unsure = self.doubts or "unsure" in results
        self.word = "fail" if "fail" in results else "unsure" if is_unsure else "pass"

    def _doubts(self) -> dict[str, object]:
        frames, shape, chain = self.frames, self.line.shape, self.chain
        pulses, counts = frames.pulses, self.counts
        levels = {shape.level_fault: True} if shape.level_fault else {}
        if shape.inverted:  # every other fault follows from that
            return {"inverted": True, **levels}
        is_all_ones = pulses.ones[pulses.high_is_seen].all()
        has_short_one = pulses.highs.min() < _LONGEST_ZERO * shape.period_ns
        return {
            **levels,
            "slowed zeros": self.is_slow and is_all_ones and has_short_one,
            "no pixel": frames.is_cut.any() and not frames.pixel_counts.any(),
            "steady tone": frames.is_endless and shape.uniform,
            "gap": frames.has_gap.any(),
            "four dies": self.may_be_four_dies and self._has_four_byte_colours(),
            "other count": chain.count and len(counts) and chain.count not in counts,
        }

    def _has_four_byte_colours(self) -> bool:
        """Pixels of 32 bits whose last die is dark end in zeros, as padding does."""
        frames, frame = self.frames, self.frames.padding.argmax()
        bits = frames.pulses.ones[frames.starts[frame] : frames.lasts[frame] + 1]
        words = numpy.packbits(bits).reshape(-1, 4)
        is_filled = len(words) > 2 and words.any() and (words == words[0]).all()
        is_fourth_dark = numpy.count_nonzero(words) >= _LIT_BYTES and not words[:, 3].any()
        return bool(is_filled or is_fourth_dark)

    @property
    def settling_rate_hz(self) -> float | None:
        """None if no usual rate would settle it, or something else stands in the way."""
        rates = [finding.settling_rate_hz or 0 for finding in self.findings if finding.unsure]
        if self.word != "unsure" or self.line.shape.level_fault:
            return None
        if self.line.sampling.misses_pulses:  # which accounts for any other doubt
            return self.line.sampling.rate_to_resolve(0)
        return max(rates) if rates and all(rates) and not self.doubts else None
