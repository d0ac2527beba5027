# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Says what most likely lies behind a verdict."""

import math
from collections.abc import Iterator

from sk68xx_profiles import PROFILES

from ..._messages import plural
from ..amounts import amount, span
from ..judge.rules import Finding
from ..judge.verdict import Verdict

_OTHER_WIDTH = "the program and --part may name parts of different widths"
_PROBE = (
    "No logic has levels of {low} and {high}: check that the oscilloscope's probe setting "
    "(1x or 10x) and the file's unit are right."
)
_DOUBTS = {
    "inverted": "The signal looks inverted: LED data rests low, and each bit starts with a rise. "
    "Look for an inverting level shifter, such as one transistor, or an invert setting.",
    "faint": _PROBE,
    "too high": _PROBE,
    "below ground": "The low level is {low}, below ground: set the oscilloscope to DC coupling, "
    "and clip the probe to the first pixel's ground.",
    "slowed zeros": "{bit_rate}, so zeros may read as ones: no pulse is short enough for a 0. "
    "Set the sender's clock right, or capture colours other than full white.",
    "no pixel": "No whole pixel was seen. Capture for longer, from before a frame starts.",
    "steady tone": "All pulses are alike and no frame starts or ends, so this may be a PWM or a "
    "clock. Capture from before a frame starts.",
    "gap": "The file has no data for part of frame {gap}: the level is unknown there, or out of "
    "the oscilloscope's range.",
    "four dies": "The frames may end in a Raspberry Pi's padding, but their colours come 4 bytes "
    f"at a time, so a 32-bit part would fit: {_OTHER_WIDTH}.",
    "other count": "A frame has {pixels} where --part has {count}, so --part may have the wrong "
    "count, or a part of another width.",
}
_FAILURES = {
    "low in frame": "The sender pauses inside a frame, as when an interrupt holds it up.",
    "reset": "The sender waits too briefly between frames, as one written for older LEDs does, "
    "or it pauses between two pixels.",
    "high level": "The high level is {measured} where the part needs {least}: a level shifter, "
    "such as a 74AHCT125, is the cure.",
    "low level": "The line does not go low enough: join the grounds of the board and the strip.",
}
_TOO_NEAR = {
    "V": "The {rule} is within the noise of its limit. Measure it again with a short ground lead, "
    "or gain some margin with a level shifter.",
    "ns": "The {rule} is too near its limit for any usual rate to settle: give it some margin.",
}


def _bit_rate(verdict: Verdict) -> str:
    actual_ns, rated_ns = verdict.line.shape.period_ns or math.inf, verdict.chain.period_ns
    return f"The bit rate is {1e6 / actual_ns:.0f} kHz where the part's is {1e6 / rated_ns:.0f} kHz"


def _width(verdict: Verdict, finding: Finding) -> Iterator[str]:
    frames, chain = verdict.frames, verdict.chain
    if (frames.seems_whole & frames.is_cut & (frames.spare_bits != 0)).any():
        yield (
            "A frame is not whole pixels, but the file does not show its true start or end. "
            f"Capture and export {amount(2 * chain.low_max_ns, 'ns')} more on either side."
        )
    if not finding.failed:
        return
    bits = frames.bits[~frames.is_cut]
    if part := next((part for part in PROFILES if not (bits % (part.bpp * 8)).any()), None):
        yield f"A {part.bpp * 8}-bit part would fit, such as {part.name}: {_OTHER_WIDTH}."
    elif (bits % 8).any():
        yield "A frame is not whole bytes: the sender or the wire loses or adds bits."
    elif len(chain.parts) > 1:
        yield f"A frame has {bits[0] // 8} bytes, which these runs do not fit: check their counts."
    else:
        yield "For a mixed chain, give its runs, as in --part SK5812-007:10,SKC6812RGBY-000:4."


def _first_bit(verdict: Verdict) -> Iterator[str]:
    """A high before a frame runs into its first bit, which the first pixel then reads as a 1."""
    frames, chain = verdict.frames, verdict.chain
    highs, error_ns = frames.pulses.highs, frames.pulses.sampling.worst_ns
    is_long = highs - error_ns > chain.t1h_max_ns
    is_long |= (highs - error_ns > chain.t0h_max_ns) & (highs + error_ns < chain.t1h_min_ns)
    is_rest = highs - error_ns > chain.low_max_ns
    if is_rest.any() and frames.locate(int(is_rest.argmax()))["bit"] == 0:
        cause = "The line rests high, as SPI's MOSI does on some boards"
    elif 0 < is_long.sum() == is_long[frames.starts].sum():
        cause = "Only the first bit of a frame is too long, as when the line goes high early"
    else:
        return
    yield (
        f"{cause}. The first pixel then shows green. Hold the line low before each frame: "
        "with SPI, send zero bytes first."
    )


def causes(verdict: Verdict) -> Iterator[str]:
    shape, rules = verdict.line.shape, {finding.rule: finding for finding in verdict.findings}
    for doubt in verdict.doubts:
        yield _DOUBTS[doubt].format(
            low=amount(shape.low_v, "V"),
            high=amount(shape.high_v, "V"),
            bit_rate=_bit_rate(verdict),
            gap=verdict.frames.has_gap.argmax(),
            pixels=plural(verdict.counts.max(initial=0), "pixel"),
            count=verdict.chain.count,
        )
    for rule, finding in rules.items():
        if finding.failed and finding.measured and rule in _FAILURES:
            if finding.unit == "V" or not shape.inverted:
                measured, least = span(*finding.measured, "V"), amount(finding.least or 0, "V")
                yield _FAILURES[rule].format(measured=measured, least=least)
        elif verdict.word == "unsure" and finding.unsure and not finding.settling_rate_hz:
            if finding.unit in _TOO_NEAR and not shape.level_fault:
                yield _TOO_NEAR[finding.unit].format(rule=rule)
    if shape.inverted:  # every other fault follows from that
        return
    yield from _first_bit(verdict)
    too_fast = rules["period"].failed and 0 < shape.period_ns < verdict.chain.period_min_ns
    too_slow = verdict.is_slow and (rules["T0H"].failed or rules["T1H"].failed)
    if too_fast or (too_slow and "slowed zeros" not in verdict.doubts):
        yield f"{_bit_rate(verdict)}: set the sender's clock or its speed setting right."
    yield from _width(verdict, rules["whole pixels"])


def notes(verdict: Verdict) -> Iterator[str]:
    """What is unusual, but no fault."""
    frames = verdict.frames
    if unit := verdict.line.guessed_unit:
        yield f"The file gives its times no unit. They were taken for {unit}, which fits the bits."
    if frames.is_endless:
        yield "No pixels are listed, as the capture shows neither the start nor the end of a frame."
    if frames.pulses.idle_highs:
        yield "The line also rests high between resets, which changes no pixel."
    if frames.padding.any():
        either = " A 32-bit part would fit as well." if verdict.may_be_four_dies else ""
        yield (
            f"A frame ends in {frames.padding.max()} zero bits, taken for the padding that a "
            f"Raspberry Pi adds.{either}"
        )
