# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Turns edges into bits, frames and pixels, as a chain of one part would."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy

from sk68xx_profiles import Profile

from .._layout import lanes_of
from .._messages import UnusableInput
from .capture import Array, Capture, Channel


class Waveform:
    """Every array has one entry for each pulse, unless its name speaks of frames. Times are ns."""

    def __init__(self, capture: Capture, channel: Channel, part: Profile, step_ns: float) -> None:
        self.part = part
        self.step_ns = step_ns
        self.pixel_bits = part.bpp * 8
        self.origin_ns = capture.start * capture.unit_ns
        self._pause_ns = part.low_max_us * 1000 + step_ns  # surely too long for inside a frame
        edges = capture.edges_ns(channel)
        lead_start_ns, first_is_cut = 0.0, False
        if channel.starts_high:
            # A capture triggered by the first rise has lost too little to change the bit.
            first_is_cut = (
                len(edges) > 1 and edges[0] < self._pause_ns > edges[1] >= part.period_min_ns
            )
            if first_is_cut:
                edges = numpy.insert(edges, 0, 0)
            else:
                lead_start_ns, edges = edges[0], edges[1:]
        if len(edges) % 2:  # the last pulse has no end, but its rise ends the low before it
            end_ns, edges = edges[-1], edges[:-1]
        else:
            end_ns = (capture.end - capture.start) * capture.unit_ns
        self.rises = edges[0::2]
        self.highs = edges[1::2] - self.rises
        self.lows = numpy.append(self.rises[1:], end_ns)[: len(self.highs)] - edges[1::2]
        self.idle_highs = self._drop_idle_highs(lead_start_ns)
        if not len(self.highs):
            raise UnusableInput(
                f"{channel.name} has no whole bit: check the probe, or use --channel"
            )
        self.ones = self.highs > (part.t0h_max_ns + part.t1h_min_ns) / 2
        self.measured = numpy.ones(len(self.highs), bool)
        self.measured[0] = not first_is_cut
        self.start_is_cut = bool(self.rises[0] - lead_start_ns < self._pause_ns)
        self.end_is_cut = bool(self.lows[-1] < self._pause_ns)
        self.frame_starts = self._frame_starts()
        self.frame_bits = numpy.diff(self.frame_starts, append=len(self.highs))
        self.frame_is_cut = numpy.zeros(len(self.frame_starts), bool)
        self.frame_is_cut[0] |= self.start_is_cut
        self.frame_is_cut[-1] |= self.end_is_cut

    def _drop_idle_highs(self, lead_start_ns: float) -> int:
        """An SPI line may rest high between two resets, where it changes no pixel."""
        reset_ns = self.part.reset_us * 1000
        before = numpy.append(self.rises[:1] - lead_start_ns + reset_ns, self.lows[:-1])
        after = numpy.append(self.lows[:-1], self.lows[-1:] + reset_ns)
        idle = (self.highs > self._pause_ns) & (before > reset_ns) & (after > reset_ns)
        self.rises, self.highs, self.lows = self.rises[~idle], self.highs[~idle], self.lows[~idle]
        return int(idle.sum())

    def _frame_starts(self) -> Array:
        """A pause too short for a reset was meant as one if it comes between pixels."""
        starts = [0]
        pauses = numpy.flatnonzero(self.lows[:-1] >= self._pause_ns)
        resets = self.lows[pauses] + self.step_ns > self.part.reset_us * 1000
        for place, is_reset in zip((pauses + 1).tolist(), resets.tolist()):
            unaligned = self.start_is_cut and len(starts) == 1
            if is_reset or unaligned or (place - starts[-1]) % self.pixel_bits == 0:
                starts.append(place)
        return numpy.array(starts)

    def locate(self, place: int) -> dict[str, Any]:
        """Where a pulse is, counting from 0."""
        frame = int(numpy.searchsorted(self.frame_starts, place, "right")) - 1
        pixel, bit = divmod(place - int(self.frame_starts[frame]), self.pixel_bits)
        return {"time_s": self._seconds(place), "frame": frame, "pixel": pixel, "bit": bit}

    def frames(self) -> Iterator[dict[str, Any]]:
        lanes = lanes_of(self.part)
        ends_in_capture = len(self.frame_starts) > 1 or not self.end_is_cut
        for start, bits, cut in zip(self.frame_starts, self.frame_bits, self.frame_is_cut):
            spare = bits % self.pixel_bits
            # The pixels of a frame whose start is missing can only be counted from its end.
            first = start + (spare if start == 0 and self.start_is_cut and ends_in_capture else 0)
            data = numpy.packbits(self.ones[first : first + bits - spare])
            yield {
                "time_s": self._seconds(start),
                "bits": int(bits),
                "cut": bool(cut),
                "pixels": data.reshape(-1, len(lanes))[:, lanes].tolist() if len(data) else [],
            }

    def _seconds(self, place: int) -> float:
        return round(float(self.origin_ns + self.rises[place]) / 1e9, 10)
