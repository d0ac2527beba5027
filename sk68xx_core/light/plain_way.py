# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The light in plain Python. It keeps no buffer, unless light is moved to a fourth die."""

from array import array

from .. import plain_loops

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer, Bytes
    from .levels import Levels
    from .response import Response

_UNCHANGED = range(65536)  # the curve for what is light already


class PlainWay:
    """Looks each byte up whenever its light is needed."""

    measure = staticmethod(plain_loops.add_up)

    def __init__(self, responses: "Sequence[Response]") -> None:
        mixed_up_to = max([response.stop if response.shares else 0 for response in responses])
        self._mixed = array("H", bytes(2 * mixed_up_to))

    def look_up(self, responses: "Sequence[Response]", colors: "Bytes") -> "PlainWay":
        self._responses = responses
        self._colors = colors
        for response in responses:
            if response.shares:
                response.look_up(colors, self._mixed)
                response.mix(colors, self._mixed)
        return self

    def _source(self, response: "Response") -> "tuple[Sequence[int], Sequence[int]]":
        """Values for a frame's bytes, and the curve that gives their light."""
        return (self._mixed, _UNCHANGED) if response.shares else (self._colors, response.curve)

    def add_up(self, response: "Response", start: int, stop: int) -> "list[int]":
        values, curve = self._source(response)
        bpp, sums = response.part.bpp, []
        for lane in range(bpp):
            total = 0
            for place in range(start + lane, stop, bpp):
                total += curve[values[place]]
            sums.append(total)
        return sums

    def round(
        self, level: float, marks: "bytes | None", frames: "Buffer", zones: "Levels | None" = None
    ) -> "Bytes":
        size, length = len(frames), self._responses[-1].stop
        for response in self._responses:
            values, curve = self._source(response)
            for lane, scale in enumerate(response.scales(level)):
                high, low = scale >> 8, scale & 255
                for place in range(response.start + lane, response.stop, response.part.bpp):
                    light = curve[values[place]]
                    if zones:
                        light = light * zones.high[place] + (light >> 8) * zones.low[place] >> 8
                    drive = light * high + (light >> 8) * low >> 8
                    if not marks:
                        frames[place] = drive + 128 >> 8
                        continue
                    while place < size:  # the same byte in each frame of a cycle
                        frames[place] = drive + marks[place] >> 8
                        place += length
        return frames
