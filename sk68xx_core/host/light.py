# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The light on a computer, where tables and long ints leave the loops over a frame to C.

A long int serves as an array: one product or sum acts on all the cells that are packed into it.
"""

from __future__ import annotations

from array import array
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING

from . import loops

if TYPE_CHECKING:
    from ..interfaces import Buffer, Bytes
    from ..light.levels import Levels
    from ..light.response import Response

_Halves = tuple[bytes, bytes]  # the low and the high bytes of some numbers


class SharedWay:
    """The light of one frame. It shares no buffer with a frame that a signal handler sends."""

    measure = staticmethod(loops.add_up)

    def __init__(self, responses: Sequence[Response], colors: Bytes) -> None:
        self._responses = responses
        self._colors = bytes(colors)
        self._lights: dict[Response, array[int]] = {}  # of the runs that no table can serve
        for response in responses:
            if response.shares:
                self._lights[response] = self._light_of(response)
                response.mix(self._colors, self._lights[response])

    def _light_of(self, response: Response) -> array[int]:
        low, high = _tables(response, 65536, 0)
        colors = self._colors[: response.stop]
        return array("H", _pairs(colors.translate(low), colors.translate(high)))

    def add_up(self, response: Response, start: int, stop: int) -> list[int]:
        lanes = range(start, start + response.part.bpp)
        halves = [self._drives(response, slice(at, stop, len(lanes)), 65536, 0) for at in lanes]
        return [sum(low) + 256 * sum(high) for low, high in halves]

    def round(
        self, level: float, marks: bytes | None, frames: Buffer, zones: Levels | None = None
    ) -> Bytes:
        if zones:
            self._dim_zones(zones)
        low_bytes, high_bytes = bytearray(len(self._colors)), bytearray(len(self._colors))
        for response in self._responses:
            for start, scale in enumerate(response.scales(level), response.start):
                lane = slice(start, response.stop, response.part.bpp)
                if marks:
                    low_bytes[lane], high_bytes[lane] = self._drives(response, lane, scale, 0)
                else:
                    high_bytes[lane] = self._drives(response, lane, scale, 128)[1]
        if not marks:
            return high_bytes
        drives = _pairs(low_bytes, high_bytes) * (len(marks) // len(low_bytes))
        marked = int.from_bytes(drives, "little") + _packed_marks(marks)
        return marked.to_bytes(len(drives), "little")[1::2]

    def _drives(self, response: Response, lane: slice, scale: int, mark: int) -> _Halves:
        """One lane's drives, with a mark added. Their low bytes are then of no use."""
        if response in self._lights:
            return _Packed(self._lights[response][lane]).scaled(scale, mark)
        values, (low, high) = self._colors[lane], _tables(response, scale, mark)
        return b"" if mark else values.translate(low), values.translate(high)

    def _dim_zones(self, zones: Levels) -> None:
        for response in self._responses:
            lights = self._lights.get(response) or self._light_of(response)
            for place in range(response.start, response.stop):
                high, light = zones.high[place], lights[place]
                if high < 256:
                    lights[place] = light * high + (light >> 8) * zones.low[place] >> 8
            self._lights[response] = lights


def _pairs(low_bytes: Bytes, high_bytes: Bytes, size: int = 2) -> bytearray:
    """Cells of ``size`` bytes, which begin with these two."""
    cells = bytearray(size * len(low_bytes))
    cells[::size], cells[1::size] = low_bytes, high_bytes
    return cells


@lru_cache(maxsize=16)
def _packed_marks(marks: bytes) -> int:
    return int.from_bytes(_pairs(marks, bytes(len(marks))), "little")


class _Packed:
    """Some lights in cells of 32 bits, which have room for their products."""

    def __init__(self, lights: array[int]) -> None:
        halves, self._count = lights.tobytes(), len(lights)
        ones = int.from_bytes(b"\1\0\0\0" * self._count, "little")
        self._lights = int.from_bytes(_pairs(halves[::2], halves[1::2], 4), "little")
        self._high_bytes = self._lights >> 8 & ones * 255
        self._marks = {0: 0, 128: ones * (128 << 8)}

    def scaled(self, scale: int, mark: int) -> _Halves:
        products = self._lights * (scale >> 8) + self._high_bytes * (scale & 255)
        cells = (products + self._marks[mark]).to_bytes(4 * self._count, "little")
        return cells[1::4], cells[2::4]


@lru_cache(maxsize=16)
def _packed_curve(response: Response) -> _Packed:
    return _Packed(array("H", response.curve))


@lru_cache(maxsize=64)
def _tables(response: Response, scale: int, mark: int) -> _Halves:
    return _packed_curve(response).scaled(scale, mark)
