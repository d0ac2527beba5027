# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""From a verdict to words, or to JSON."""

import json
import textwrap
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from ..._messages import plural, printable, table
from ..amounts import amount, span
from ..judge.chain import Chain
from ..judge.frames import Frames
from ..judge.rules import Finding
from ..judge.verdict import Verdict
from .causes import causes, notes

_SHOWN_FRAMES = 5
_SHOWN_PIXELS = 4
_COLUMNS = 100


def _violations(verdict: Verdict) -> list[dict[str, Any]]:
    found = [violation for finding in verdict.findings for violation in finding.violations]
    return sorted(found, key=lambda violation: violation["time_s"])


def as_json(verdict: Verdict) -> Iterator[str]:
    """In pieces, so that the frames need not all be in memory."""
    frames, rules = verdict.frames, [asdict(finding) for finding in verdict.findings]
    for rule in rules:
        del rule["violations"]
    summary = {
        "verdict": verdict.word,
        "part": verdict.chain.name,
        "channel": verdict.line.channel.name,
        "sample_rate_hz": round(1e9 / verdict.line.sampling.step_ns),
        "settling_rate_hz": verdict.settling_rate_hz,
        "causes": list(causes(verdict)),
        "notes": list(notes(verdict)),
        "rules": rules,
        "violations": _violations(verdict),
    }
    yield json.dumps(summary)[:-1] + ', "frames": ['
    for number, start in enumerate(frames.starts.tolist()):
        frame = {
            "time_s": frames.pulses.seconds(start),
            "bits": int(frames.bits[number]),
            "cut": bool(frames.is_cut[number]),
            "pixels": frames.pixels(number),
        }
        yield (", " if number else "") + json.dumps(frame)
    yield "]}\n"


def _heading(verdict: Verdict) -> str:
    frames, sampling = verdict.frames, verdict.line.sampling
    precision = (
        f"Sampled at {amount(1e9 / sampling.step_ns, 'Hz')} ({sampling.source}), "
        f"so each length may be {round(sampling.error_ns, 1):g} ns off"
        if sampling.error_ns
        else "Simulated, so the times are exact"
    )
    return (
        f"{printable(verdict.line.channel.name)} as {verdict.chain.name}: "
        f"{plural(len(frames), 'frame')}, {plural(len(frames.pulses), 'pulse')}\n{precision}"
    )


def _row(finding: Finding, chain: Chain) -> tuple[str, str, str, str]:
    least, most, unit = finding.least, finding.most, finding.unit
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
            result += f"; needs {amount(finding.settling_rate_hz, 'Hz')}"
    return finding.rule, window, span(*finding.measured, unit) if finding.measured else "-", result


def _first_frames(frames: Frames) -> Iterator[str]:
    for number in range(min(len(frames), _SHOWN_FRAMES)):
        pixels = frames.pixels(number)
        size = plural(len(pixels), "pixel") if pixels else plural(frames.bits[number], "pulse")
        cut = ", cut by the capture" if frames.is_cut[number] else ""
        shown = "".join(f" {pixel}" for pixel in pixels[:_SHOWN_PIXELS])
        more = " ..." if len(pixels) > _SHOWN_PIXELS else ""
        yield f"Frame {number}, {size}{cut}{':' if pixels else ''}{shown}{more}"
    if len(frames) > _SHOWN_FRAMES:
        yield "--json gives every frame."


def as_text(verdict: Verdict) -> str:
    rules = [_row(finding, verdict.chain) for finding in verdict.findings]
    violations = [
        (
            f"  {found['time_s']:.9f} s",
            f"frame {found['frame']}, pixel {found['pixel']}, bit {found['bit']}",
            f"{found['rule']}: {amount(found['measured'], found['unit'])}",
        )
        for found in _violations(verdict)
    ]
    rate_hz = verdict.settling_rate_hz
    advice = f". A capture at {amount(rate_hz, 'Hz')} should settle it." if rate_hz else ""
    sections = [
        _heading(verdict),
        table([("Rule", "Window", "Measured", "Result"), *rules]),
        f"First violations\n{table(violations)}" if violations else "",
        "\n".join(_first_frames(verdict.frames)),
        "\n".join(textwrap.fill(text, _COLUMNS) for text in [*notes(verdict), *causes(verdict)]),
        f"Verdict: {verdict.word}{advice}",
    ]
    return "\n\n".join(filter(None, sections)) + "\n"
