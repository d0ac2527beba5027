# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The result of a check, as text or as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from itertools import islice
from typing import Any

from .._messages import plural, printable, table
from .decoding import Waveform
from .rules import Finding, verdict

_SHOWN_FRAMES = 5
_SHOWN_PIXELS = 4


def _amount(value: float, unit: str) -> str:
    if unit == "ns" and value >= 10_000:
        return f"{value / 1000:.1f} us".replace(".0 ", " ")
    return f"{value:.0f} {unit}"


def _span(least: float, most: float, unit: str) -> str:
    low, high = _amount(least, unit), _amount(most, unit)
    if low == high:
        return low
    return f"{low.split()[0] if low.split()[1] == high.split()[1] else low} to {high}"


def _megahertz(rate_hz: float) -> str:
    return f"{rate_hz / 1e6:.6g} MHz"


@dataclass
class Report:
    channel: str
    rate_source: str
    wave: Waveform
    findings: list[Finding]

    def violations(self) -> list[dict[str, Any]]:
        found = [violation for finding in self.findings for violation in finding.violations]
        return sorted(found, key=lambda violation: violation["time_s"])

    def settling_rate_hz(self) -> float | None:
        return max((finding.settling_rate_hz or 0 for finding in self.findings), default=0) or None

    def as_json(self) -> Iterator[str]:
        """In pieces, so that the frames need not all be in memory."""
        rules = [asdict(finding) for finding in self.findings]
        for rule in rules:
            del rule["violations"]
        summary = {
            "verdict": verdict(self.findings),
            "part": self.wave.part.name,
            "channel": self.channel,
            "sample_rate_hz": round(1e9 / self.wave.step_ns),
            "settling_rate_hz": self.settling_rate_hz(),
            "rules": rules,
            "violations": self.violations(),
        }
        yield json.dumps(summary)[:-1] + ', "frames": ['
        for number, frame in enumerate(self.wave.frames()):
            yield (", " if number else "") + json.dumps(frame)
        yield "]}\n"

    def as_text(self) -> str:
        wave = self.wave
        heading = (
            f"{printable(self.channel)} as {wave.part.name}: "
            f"{plural(len(wave.frame_starts), 'frame')}, {plural(len(wave.highs), 'pulse')}\n"
            f"Sampled at {_megahertz(1e9 / wave.step_ns)} ({self.rate_source}), "
            f"so each length may be {wave.step_ns:.3g} ns off"
        )
        rows = [("Rule", "Window", "Measured", "Result"), *map(self._row, self.findings)]
        sections = [heading, table(rows), self._violations(), self._frames(), self._conclusion()]
        return "\n\n".join(filter(None, sections)) + "\n"

    def _row(self, finding: Finding) -> tuple[str, str, str, str]:
        least, most, unit = finding.least, finding.most, finding.unit
        if least and most:
            window = _span(least, most, unit)
            if f"{finding.rule.lower()}_max_ns" in self.wave.part.assumed:
                window += " (assumed)"
        elif least or most:
            window = f"{_amount(least or most or 0, unit)} or {'more' if least else 'less'}"
        else:
            window = f"a multiple of {self.wave.pixel_bits} bits"
        result = finding.verdict
        if finding.failed:
            result = f"FAIL: {finding.failed} of {finding.count}"
        elif finding.settling_rate_hz:
            needed = _megahertz(finding.settling_rate_hz)
            result += f": {finding.unsure} of {finding.count}; needs {needed}"
        return (
            finding.rule,
            window,
            _span(*finding.measured, unit) if finding.measured else "-",
            result,
        )

    def _violations(self) -> str:
        rows = [
            (
                f"  {found['time_s']:.9f} s",
                f"frame {found['frame']}, pixel {found['pixel']}, bit {found['bit']}",
                f"{found['rule']}: {_amount(found['measured'], found['unit'])}",
            )
            for found in self.violations()
        ]
        return f"First violations\n{table(rows)}" if rows else ""

    def _frames(self) -> str:
        lines = []
        for number, frame in enumerate(islice(self.wave.frames(), _SHOWN_FRAMES)):
            pixels = frame["pixels"]
            shown = " ".join(str(tuple(pixel)) for pixel in pixels[:_SHOWN_PIXELS])
            cut = ", cut by the capture" if frame["cut"] else ""
            more = " ..." if len(pixels) > _SHOWN_PIXELS else ""
            lines.append(f"Frame {number}, {plural(len(pixels), 'pixel')}{cut}: {shown}{more}")
        if len(self.wave.frame_starts) > _SHOWN_FRAMES:
            lines.append("--json gives every frame.")
        if self.wave.idle_highs:
            lines.append("The line also rests high between resets, which changes no pixel.")
        return "\n".join(lines)

    def _conclusion(self) -> str:
        result, rate_hz = verdict(self.findings), self.settling_rate_hz()
        if result == "unsure" and rate_hz:
            return f"Verdict: unsure. A capture at {_megahertz(rate_hz)} should settle it."
        return f"Verdict: {result}"
