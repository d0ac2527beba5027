# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Groups bits into frames and pixels, as the chain would."""

from typing import Any

import numpy

from ..capture import Array
from .chain import PI5_WORD_BITS
from .pulses import Pulses, overlap


class Frames:
    """Every array has one entry for each frame."""

    def __init__(self, pulses: Pulses) -> None:
        self.pulses, self.chain = pulses, pulses.chain
        self._start_is_cut = pulses.lead_ns < pulses.pause_ns
        self._end_is_cut = bool(pulses.lows[-1] < pulses.pause_ns)
        self.starts = self._starts()
        self.bits = numpy.diff(self.starts, append=len(pulses))
        self.lasts = self.starts + self.bits - 1
        #: Pulses may be missing from it, where the file has no data.
        self.has_gap = overlap(
            pulses.gaps[numpy.diff(pulses.gaps)[:, 0] >= self.chain.t0h_min_ns],
            pulses.rises[self.starts] - pulses.pause_ns,
            pulses.rises[self.lasts] + pulses.pause_ns,
        )
        self.is_cut = self._cut(self._start_is_cut, self._end_is_cut)
        # A quiet of a few bits at either end of a capture is most likely a frame's true end.
        inside = numpy.delete(pulses.lows, self.lasts)
        quiet_ns = min(2 * inside.max(initial=self.chain.period_ns), pulses.pause_ns)
        self._start_is_seen = pulses.lead_ns >= quiet_ns
        self._end_is_seen = bool(pulses.lows[-1] >= quiet_ns) or len(self) > 1
        #: It is whole, or nothing in the capture shows that it is not.
        self.seems_whole = ~self._cut(
            not self._start_is_seen, pulses.lows[-1] < quiet_ns and not pulses.end_is_unknown
        )
        self.padding = self._padding()
        #: Its whole pixels, and the bits after them that are no padding.
        self.pixel_counts, self.spare_bits = numpy.array(
            [self.chain.locate(bits) for bits in (self.bits - self.padding).tolist()]
        ).T

    def __len__(self) -> int:
        return len(self.starts)

    def _cut(self, at_start: bool, at_end: bool) -> Array:
        cut = self.has_gap.copy()
        cut[0] |= at_start
        cut[-1] |= at_end
        return cut

    def _starts(self) -> Array:
        """A pause too short for a reset was meant as one if it comes between pixels."""
        lows = self.pulses.lows
        starts = [0]
        pauses = numpy.flatnonzero(lows[:-1] >= self.pulses.pause_ns)
        resets = lows[pauses] + self.pulses.sampling.worst_ns > self.chain.reset_ns
        resets |= ~self.pulses.low_is_seen[pauses]
        for place, is_reset in zip((pauses + 1).tolist(), resets.tolist()):
            bits = place - starts[-1]
            unaligned = self._start_is_cut and len(starts) == 1
            if is_reset or unaligned or not self.chain.locate(bits)[1]:
                starts.append(place)
        return numpy.array(starts)

    def _padding(self) -> Array:
        """Padding is zeros in every frame. Anything else there is data for another part."""
        pulses = self.pulses
        padding = numpy.array([self.chain.padding(bits) for bits in self.bits.tolist()])
        ones = numpy.cumsum(
            pulses.ones & (pulses.highs - pulses.sampling.worst_ns > self.chain.t0h_max_ns)
        )
        is_zeros = ones[self.lasts] == ones[numpy.maximum(self.lasts - padding, 0)]
        is_padded = is_zeros & ((padding > 0) | (self.bits % PI5_WORD_BITS == 0))
        return padding * (is_padded & is_padded[~self.is_cut].all())

    def locate(self, place: int) -> dict[str, Any]:
        """Where a pulse is, counting from 0."""
        frame = int(numpy.searchsorted(self.starts, place, "right")) - 1
        pixel, bit = self.chain.locate(place - int(self.starts[frame]))
        return {"time_s": self.pulses.seconds(place), "frame": frame, "pixel": pixel, "bit": bit}

    @property
    def is_endless(self) -> bool:
        """The capture shows neither a start nor an end of any frame."""
        return not (self._start_is_seen or self._end_is_seen)

    def _counted_from_end(self) -> list[tuple[int, ...]]:
        """The pixels of the first frame."""
        chain = self.chain
        whole = numpy.flatnonzero(~self.is_cut)
        bits = int(self.bits[0] - self.padding[whole[0] if len(whole) else 0])
        if 0 < bits <= chain.bits:
            missing = chain.bits - bits
        elif bits > 0 and len(chain.parts) == 1:
            missing = -bits % chain.widths[0]
        elif bits > 0 and self.seems_whole[0]:
            missing = 0
        else:  # there is no telling where in the chain it began
            return []
        data = numpy.packbits(numpy.append(numpy.zeros(missing, bool), self.pulses.ones[:bits]))
        lost, spare = chain.locate(missing)
        return chain.pixels(data[: (missing + bits) // 8].tobytes())[lost + bool(spare) :]

    def pixels(self, number: int) -> list[tuple[int, ...]]:
        """Empty, unless the capture shows all its bits and where a pixel starts."""
        is_aliased = self.pulses.sampling.step_ns >= self.chain.t0h_max_ns
        if self.is_endless or self.has_gap[number] or is_aliased:
            return []
        # A reset marks a frame's edge more surely than a short quiet does.
        ends_in_reset = len(self) > 1 or not self._end_is_cut
        if number == 0 and self._start_is_cut and (ends_in_reset or not self._start_is_seen):
            return self._counted_from_end()
        start = self.starts[number]
        stop = start + (self.bits[number] - self.padding[number]) // 8 * 8
        return self.chain.pixels(numpy.packbits(self.pulses.ones[start:stop]).tobytes())
