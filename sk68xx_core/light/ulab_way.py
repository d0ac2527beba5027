# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The light in C, for boards with ``ulab``. It multiplies byte by byte, as on paper."""

from array import array

from ulab.numpy import frombuffer, uint8, uint16

from ..ulab_loops import add_up, clear, column_sums

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer, Bytes, Cells
    from .levels import Levels
    from .palette import PaletteTable
    from .response import Response

_ROW = 12  # cells, which are whole pixels of either width
_BLOCK = 64 * _ROW  # a longer run goes through block by block, which saves RAM


class _Words:
    """Views of some cells of 16 bits: to copy, to reckon with, and of each of their bytes."""

    def __init__(self, memory: "Cells", start: int, size: int) -> None:
        self.memory = memoryview(memory)[start : start + size]
        self.cells = frombuffer(self.memory, dtype=uint16)
        halves = frombuffer(self.memory, dtype=uint8)
        self.low, self.high = halves[::2], halves[1::2]


class UlabWay:
    """Keeps a whole frame's light, so that one look-up serves all of a budget's tries."""

    measure = staticmethod(add_up)

    def __init__(self, responses: "Sequence[Response]", table: "PaletteTable | None") -> None:
        self._table = table
        self._light = table.light if table else array("H", bytes(2 * responses[-1].stop))
        self._light_bytes = memoryview(frombuffer(self._light, dtype=uint8))
        longest = max([response.stop - response.start for response in responses])
        size = min(longest + -longest % _ROW, _BLOCK)
        scratch = [array("H", bytes(2 * size)) for _ in range(5)]
        self._scale_rows = [
            frombuffer(memory, dtype=uint16).reshape((size // _ROW, _ROW)) for memory in scratch[:2]
        ]
        self._scales: "list[int]" = []  # those that the rows hold
        self._scratch: "dict[int, list[_Words]]" = {}  # by the size of a block
        self._blocks: "list[list[tuple[int, int, _Words]]]" = []  # for each run
        for response in responses:
            blocks = []
            for start in range(response.start, response.stop, _BLOCK):
                size = min(response.stop - start, _BLOCK)
                blocks.append((start, size, _Words(self._light, start, size)))
                if size not in self._scratch:
                    self._scratch[size] = [_Words(memory, 0, size) for memory in scratch]
            self._blocks.append(blocks)

    def look_up(self, responses: "Sequence[Response]", colors: "Bytes") -> "UlabWay":
        self._responses = responses
        curve = None  # the one that is done already
        if self._table:
            curve = max(responses, key=_count).curve
            self._table.look_up(colors, curve)
        for response in responses:
            if response.curve is not curve:
                response.look_up(colors, self._light)
            if response.shares:
                response.mix(colors, self._light)
        return self

    def add_up(self, response: "Response", start: int, stop: int) -> "list[int]":
        columns = column_sums(self._light_bytes[2 * start : 2 * stop]).tolist()
        step = 2 * response.part.bpp  # each lane has a low byte and a high one
        return [
            int(sum(columns[low::step])) + 256 * int(sum(columns[low + 1 :: step]))
            for low in range(0, step, 2)
        ]

    def round(
        self, level: float, marks: "bytes | None", frames: "Buffer", zones: "Levels | None" = None
    ) -> "Bytes":
        length = self._responses[-1].stop
        clear(memoryview(frames))
        for response, blocks in zip(self._responses, self._blocks):
            self._set_scales(response.scales(level))
            for start, size, light in blocks:
                high, low, drives, middle, least = self._scratch[size]
                if zones:
                    own_high = memoryview(zones.high)[start : start + size]
                    own_low = memoryview(zones.low)[start : start + size]
                    _multiply(light, own_high, own_low, drives, middle, least)
                    light.memory[:] = drives.memory
                _multiply(light, high.memory, low.memory, drives, middle, least)
                for at in range(start, len(frames), length):  # each frame of a cycle
                    middle.memory[:] = drives.memory
                    if marks:
                        middle.cells += frombuffer(marks, dtype=uint8, offset=at, count=size)
                    else:
                        middle.cells += 128
                    rounded = frombuffer(frames, dtype=uint8, offset=at, count=size)
                    rounded += middle.high
        return frames

    def _set_scales(self, scales: "list[int]") -> None:
        """Repeat the lanes' scales along the first two scratch rooms."""
        if scales == self._scales:
            return
        self._scales = []  # in case Ctrl-C comes half way
        highs, lows = [scale >> 8 for scale in scales], [scale & 255 for scale in scales]
        for rows, halves in zip(self._scale_rows, (highs, lows)):
            change = frombuffer(array("H", halves * (_ROW // len(scales))), dtype=uint16)
            change -= rows[0]
            rows += change
        self._scales = scales


def _count(response: "Response") -> int:
    return response.count


def _multiply(
    light: _Words, high: memoryview, low: memoryview, drives: _Words, middle: _Words, least: _Words
) -> None:
    """Leave ``light * high + (light >> 8) * low >> 8`` in ``drives``."""
    least.memory[:] = drives.memory[:] = high
    middle.memory[:] = low
    least.cells *= light.low
    middle.cells *= light.high
    middle.cells += least.low
    drives.cells *= light.high
    drives.cells += least.high
    drives.cells += middle.high
