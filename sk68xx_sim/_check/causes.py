# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Says what most likely lies behind a result, and what keeps a capture from passing."""

from __future__ import annotations

from collections.abc import Iterator

import numpy

from sk68xx_profiles import PROFILES

from .._messages import plural
from .analog import HIGHEST_VOLTS, LEAST_LOGIC_VOLTS, LOWEST_VOLTS
from .frames import Frames
from .rules import Finding
from .shape import Shape
from .wording import amount, span

_SLOW = 1.15  # times the rated period
_LONGEST_ZERO = 0.45  # of its period, at any rate
_LIT_BYTES = 16  # by chance, 1 in 100 frames of so many lit bytes has none in a fourth place
_OTHER_WIDTH = "the program and --part may name parts of different widths"
_PROBE = "check that the oscilloscope's probe setting (1x or 10x) and the file's unit are right"


def _bit_rate(frames: Frames, shape: Shape) -> str:
    actual, rated = (f"{1e6 / ns:.0f} kHz" for ns in (shape.period_ns, frames.chain.period_ns))
    return f"The bit rate is {actual} where the part's is {rated}"


def _is_slow(frames: Frames, shape: Shape) -> bool:
    """Samples that miss pulses make any signal look slow."""
    resolved = frames.pulses.sampling.error_ns < frames.chain.t0h_max_ns
    return resolved and shape.period_ns > _SLOW * frames.chain.period_ns


def _zeros_read_as_ones(frames: Frames, shape: Shape) -> bool:
    pulses = frames.pulses
    return bool(
        _is_slow(frames, shape)
        and pulses.ones[pulses.high_is_seen].all()
        and pulses.highs.min() < _LONGEST_ZERO * shape.period_ns
    )


def _may_be_four_dies(frames: Frames) -> bool:
    return bool(frames.padding.any()) and len(frames.chain.parts) == 1 and not frames.chain.bits


def _is_four_dies(frames: Frames) -> bool:
    """Pixels of 32 bits whose last die is dark end in zeros, as padding does."""
    if not _may_be_four_dies(frames):
        return False
    frame = frames.padding.argmax()
    bits = frames.pulses.ones[frames.starts[frame] : frames.lasts[frame] + 1]
    words = numpy.packbits(bits).reshape(-1, 4)
    is_filled = len(words) > 2 and words.any() and (words == words[0]).all()
    return bool(is_filled or (numpy.count_nonzero(words) >= _LIT_BYTES and not words[:, 3].any()))


def doubts(frames: Frames, shape: Shape) -> Iterator[str]:
    """What makes a capture unsure at best, though it may break no rule."""
    chain = frames.chain
    if shape.inverted:
        yield (
            "The signal looks inverted: LED data rests low, and each bit starts with a rise. "
            "Look for an inverting level shifter, such as one transistor, or an invert setting."
        )
        return
    if _zeros_read_as_ones(frames, shape):
        yield (
            f"{_bit_rate(frames, shape)}, so zeros may read as ones: no pulse is short enough for "
            "a 0. Set the sender's clock right, or capture colours other than full white."
        )
    if frames.is_cut.any() and not frames.pixel_counts.any():
        yield "No whole pixel was seen. Capture for longer, from before a frame starts."
    if frames.has_gap.any():
        yield (
            f"The file has no data for part of frame {frames.has_gap.argmax()}: the level is "
            "unknown there, or out of the oscilloscope's range."
        )
    if _is_four_dies(frames):
        yield (
            "The frames may end in a Raspberry Pi's padding, but their colours come 4 bytes at a "
            f"time, so a 32-bit part would fit: {_OTHER_WIDTH}."
        )
    counts = frames.pixel_counts[frames.seems_whole & (frames.spare_bits == 0)]
    if len(chain.parts) > 1 and chain.count and len(counts) and chain.count not in counts:
        yield (
            f"A frame has {plural(counts[0], 'pixel')} where --part has {chain.count}, "
            "so the counts of the runs may be wrong."
        )


def _width(frames: Frames, finding: Finding) -> Iterator[str]:
    chain, whole = frames.chain, ~frames.is_cut
    if (frames.seems_whole & ~whole & (frames.spare_bits != 0)).any():
        yield (
            "A frame is not whole pixels, but the file does not show its true start or end. "
            f"Capture and export {amount(2 * chain.low_max_ns, 'ns')} more on either side."
        )
    if not finding.failed:
        return
    bits = frames.bits[whole]
    fitting = [part for part in PROFILES if not (bits % (part.bpp * 8)).any()]
    if fitting:
        yield (
            f"A {fitting[0].bpp * 8}-bit part would fit, such as {fitting[0].name}: {_OTHER_WIDTH}."
        )
    elif (bits % 8).any():
        yield "A frame is not whole bytes: the sender or the wire loses or adds bits."
    elif len(chain.parts) > 1:
        yield f"A frame has {bits[0] // 8} bytes, which these runs do not fit: check their counts."
    else:
        yield "For a mixed chain, give its runs, as in --part SK5812-007:10,SKC6812RGBY-000:4."


def _levels(frames: Frames, high: Finding, low: Finding) -> Iterator[str]:
    assert frames.pulses.volts is not None
    high_v, low_v = numpy.median(frames.pulses.volts, axis=0).tolist()
    if high.failed and high.measured:
        yield (
            f"The high level is {span(*high.measured, 'V')} "
            f"where the part needs {amount(high.least or 0, 'V')}: "
            "a level shifter, such as a 74AHCT125, is the cure."
        )
    if not LEAST_LOGIC_VOLTS < high_v <= HIGHEST_VOLTS:
        yield f"No logic has a high level of {amount(high_v, 'V')}: {_PROBE}."
    elif low_v < LOWEST_VOLTS:
        yield (
            f"The low level is {amount(low_v, 'V')}, below ground: set the oscilloscope to "
            "DC coupling, and clip the probe to the first pixel's ground."
        )
    elif "unsure" in (high.verdict, low.verdict):
        yield (
            "A level is within the noise of its limit. Measure it again with a short ground lead, "
            "or gain some margin with a level shifter."
        )
    if low.failed:
        yield "The line does not go low enough: join the grounds of the board and the strip."


def causes(frames: Frames, shape: Shape, findings: list[Finding]) -> Iterator[str]:
    """For the rules that did not pass."""
    rules = {finding.rule: finding for finding in findings}
    if "high level" in rules:
        yield from _levels(frames, rules["high level"], rules["low level"])
    if shape.inverted:  # every other fault follows from that
        return
    too_fast = rules["period"].failed and 0 < shape.period_ns < frames.chain.period_min_ns
    too_slow = _is_slow(frames, shape) and (rules["T0H"].failed or rules["T1H"].failed)
    if too_fast or (too_slow and not _zeros_read_as_ones(frames, shape)):
        yield f"{_bit_rate(frames, shape)}: set the sender's clock or its speed setting right."
    if rules["low in frame"].failed:
        yield "The sender pauses inside a frame, as when an interrupt holds it up."
    if rules["reset"].failed:
        yield (
            "The sender waits too briefly between frames, as one written for older LEDs does, "
            "or it pauses between two pixels."
        )
    yield from _width(frames, rules["whole pixels"])


def notes(frames: Frames) -> Iterator[str]:
    """What is unusual, but no fault."""
    if frames.pulses.idle_highs:
        yield "The line also rests high between resets, which changes no pixel."
    if frames.padding.any():
        either = " A 32-bit part would fit as well." if _may_be_four_dies(frames) else ""
        yield (
            f"A frame ends in {frames.padding.max()} zero bits, taken for the padding that a "
            f"Raspberry Pi adds.{either}"
        )
