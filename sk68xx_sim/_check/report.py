# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The result of a check, as text or as JSON."""

from __future__ import annotations

import json
import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from itertools import islice
from typing import Any

from .._messages import plural, printable, table
from .causes import causes, doubts, notes
from .choosing import Line
from .frames import Frames
from .rules import Finding, judge
from .wording import amount, megahertz, span

_SHOWN_FRAMES = 5
_SHOWN_PIXELS = 4
_COLUMNS = 100


class Report:
    def __init__(self, line: Line, frames: Frames) -> None:
        self._line, self._frames = line, frames
        self._findings = findings = judge(frames)
        doubted = list(doubts(frames, line.shape))
        self._causes = [*doubted, *causes(frames, line.shape, findings)]
        self._notes = list(notes(frames))
        verdicts = {finding.verdict for finding in findings}
        self.verdict = (
            "fail"
            if "fail" in verdicts
            else "unsure"
            if doubted or "unsure" in verdicts
            else "pass"
        )
        self._settling_rate_hz = max(finding.settling_rate_hz or 0 for finding in findings) or None

    def _violations(self) -> list[dict[str, Any]]:
        found = [violation for finding in self._findings for violation in finding.violations]
        return sorted(found, key=lambda violation: violation["time_s"])

    def as_json(self) -> Iterator[str]:
        """In pieces, so that the frames need not all be in memory."""
        rules = [asdict(finding) for finding in self._findings]
        for rule in rules:
            del rule["violations"]
        summary = {
            "verdict": self.verdict,
            "part": self._frames.chain.name,
            "channel": self._line.channel.name,
            "sample_rate_hz": round(1e9 / self._line.sampling.step_ns),
            "settling_rate_hz": self._settling_rate_hz,
            "causes": self._causes,
            "notes": self._notes,
            "rules": rules,
            "violations": self._violations(),
        }
        yield json.dumps(summary)[:-1] + ', "frames": ['
        for number, frame in enumerate(self._frames.decoded()):
            yield (", " if number else "") + json.dumps(frame)
        yield "]}\n"

    def as_text(self) -> str:
        rows = [("Rule", "Window", "Measured", "Result"), *map(self._row, self._findings)]
        sections = [
            self._heading(),
            table(rows),
            self._first_violations(),
            self._first_frames(),
            "\n".join(textwrap.fill(text, _COLUMNS) for text in self._notes + self._causes),
            self._conclusion(),
        ]
        return "\n\n".join(filter(None, sections)) + "\n"

    def _heading(self) -> str:
        frames, sampling = self._frames, self._line.sampling
        precision = (
            f"Sampled at {megahertz(1e9 / sampling.step_ns)} ({sampling.source}), "
            f"so each length may be {round(sampling.error_ns, 1):g} ns off"
            if sampling.error_ns
            else "Simulated, so the times are exact"
        )
        return (
            f"{printable(self._line.channel.name)} as {frames.chain.name}: "
            f"{plural(len(frames), 'frame')}, {plural(len(frames.pulses), 'pulse')}\n{precision}"
        )

    def _row(self, finding: Finding) -> tuple[str, str, str, str]:
        least, most, unit, chain = finding.least, finding.most, finding.unit, self._frames.chain
        if least and most:
            window = span(least, most, unit)
            if all(f"{finding.rule.lower()}_max_ns" in part.assumed for part in chain.parts):
                window += " (assumed)"
        elif least or most:
            window = f"{amount(least or most or 0, unit)} or {'more' if least else 'less'}"
        elif len(chain.parts) > 1:
            window = "as the runs give"
        else:
            window = f"a multiple of {chain.widths[0]} bits"
        result = finding.verdict
        if finding.failed:
            result = f"FAIL: {finding.failed} of {finding.count}"
        elif finding.unsure:
            result += f": {finding.unsure} of {finding.count}"
            if finding.settling_rate_hz:
                result += f"; needs {megahertz(finding.settling_rate_hz)}"
        return (
            finding.rule,
            window,
            span(*finding.measured, unit) if finding.measured else "-",
            result,
        )

    def _first_violations(self) -> str:
        rows = [
            (
                f"  {found['time_s']:.9f} s",
                f"frame {found['frame']}, pixel {found['pixel']}, bit {found['bit']}",
                f"{found['rule']}: {amount(found['measured'], found['unit'])}",
            )
            for found in self._violations()
        ]
        return f"First violations\n{table(rows)}" if rows else ""

    def _first_frames(self) -> str:
        lines = []
        for number, frame in enumerate(islice(self._frames.decoded(), _SHOWN_FRAMES)):
            pixels = frame["pixels"]
            cut = ", cut by the capture" if frame["cut"] else ""
            shown = "".join(f" {pixel}" for pixel in pixels[:_SHOWN_PIXELS])
            more = " ..." if len(pixels) > _SHOWN_PIXELS else ""
            heading = f"Frame {number}, {plural(len(pixels), 'pixel')}{cut}"
            lines.append(f"{heading}:{shown}{more}" if pixels else heading)
        if len(self._frames) > _SHOWN_FRAMES:
            lines.append("--json gives every frame.")
        return "\n".join(lines)

    def _conclusion(self) -> str:
        if self.verdict == "unsure" and self._settling_rate_hz:
            needed = megahertz(self._settling_rate_hz)
            return f"Verdict: unsure. A capture at {needed} should settle it."
        return f"Verdict: {self.verdict}"
