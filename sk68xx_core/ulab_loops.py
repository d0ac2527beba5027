# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loops of ``plain_loops``, in C, for boards with ``ulab``.

They clear their target and use ``+=``, because assigning to a slice of an array makes a buffer.
Where the heap is too full for ulab, a frame still goes out by the plain loops.
"""

from ulab import numpy
from ulab.numpy import frombuffer, uint8

from . import plain_loops

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from .interfaces import Buffer, Bytes

_ROW = 24  # bytes, which are whole pixels of either width, with 8 or 16 bits to a die
_BLOCK = 64 * _ROW
_BATCH = 256 * _ROW  # ulab adds up a column in 16 bits, which hold this many bytes
_ZEROS = memoryview(bytes(_BLOCK))


class _Scratch:
    """A cell of 16 bits for each byte of a block. A longer frame goes through block by block."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.cell_bytes = memoryview(bytearray(2 * size))
        self.level_bytes = bytearray()  # empty until a frame is dimmed
        self.cells = frombuffer(self.cell_bytes, dtype=numpy.uint16)
        self.high_bytes = frombuffer(self.cell_bytes, dtype=uint8)[1::2]
        self.rows = self.cells.reshape((size // _ROW, _ROW))

    def make_levels(self) -> None:
        level_bytes = bytearray(2 * self.size)
        self.levels = frombuffer(level_bytes, dtype=numpy.uint16)
        self.level_bytes = level_bytes


_scratch = _Scratch(_ROW)


def scratch_for(length: int) -> _Scratch:
    """All strips share one, which grows with the longest frame until it holds a block."""
    global _scratch
    if _scratch.size < min(length, _BLOCK):
        _scratch = _Scratch(min(length + -length % _ROW, _BLOCK))
    return _scratch


def clear(view: memoryview) -> None:
    start, last = 0, len(view) - _BLOCK
    while start < last:
        view[start : start + _BLOCK] = _ZEROS
        start += _BLOCK
    view[start:] = _ZEROS[start - last :]


def dim(colors: "Bytes", level: int, room: "Buffer") -> "Bytes":
    if level == 256:
        return colors
    try:
        _dim(colors, level, room)
    except MemoryError:
        plain_loops.dim(colors, level, room)
    return room


def _dim(colors: "Bytes", level: int, room: "Buffer") -> None:
    length = len(colors)
    scratch = scratch_for(length)
    if not scratch.level_bytes:
        scratch.make_levels()
    cells, high_bytes, levels = scratch.cells, scratch.high_bytes, scratch.levels
    if levels[0] != level:
        levels += level - levels[0]
    clear(memoryview(room))
    for start in range(0, length, _BLOCK):
        count = min(length - start, _BLOCK)
        if count < scratch.size:
            cells, high_bytes = cells[:count], high_bytes[:count]
        scratch.cell_bytes[:] = scratch.level_bytes
        cells *= frombuffer(colors, dtype=uint8, offset=start, count=count)
        dimmed = frombuffer(room, dtype=uint8, offset=start, count=count)
        dimmed += high_bytes  # the same as shifting each product right by 8


def add_up(frame: "Bytes", byteorder: str, weights: "Sequence[float]") -> float:
    try:
        by_lane = [weights["RGBW".find(die)] for die in byteorder]
        return numpy.dot(column_sums(frame), numpy.array(by_lane * (_ROW // len(by_lane))))
    except MemoryError:
        return plain_loops.add_up(frame, byteorder, weights)


def column_sums(frame: "Bytes") -> "numpy.ndarray":
    """Cut a frame into rows of 24 bytes, and add up each column."""
    length = len(frame)
    scratch = scratch_for(length)
    columns = numpy.zeros(_ROW)
    for batch in range(0, length, _BATCH):
        clear(scratch.cell_bytes)
        for start in range(batch, min(batch + _BATCH, length), _BLOCK):
            count = min(length - start, _BLOCK)
            cells = scratch.cells[:count] if count < scratch.size else scratch.cells
            cells += frombuffer(frame, dtype=uint8, offset=start, count=count)
        columns += numpy.sum(scratch.rows, axis=0)
    return columns


def spread(
    source: "Bytes | numpy.ndarray",
    source_order: str,
    target: "Buffer",
    target_order: str,
    first: int = 0,
) -> "Buffer":
    """The source may also be an array of uint8: flat, or with a row for each pixel."""
    if not isinstance(source, numpy.ndarray):
        source = frombuffer(source, dtype=uint8)
    pixels = frombuffer(target, dtype=uint8)
    width, step = len(source_order), len(target_order)
    stop = first + len(target) // step
    has_rows = len(source.shape) == 2
    pairs = []  # the views come first, so that a lack of memory leaves the target as it was
    for column, die in enumerate(source_order):
        if die in target_order:
            lane = pixels[target_order.find(die) :: step]
            if has_rows:
                pairs.append((lane, source[first:stop, column]))
            else:
                pairs.append((lane, source[first * width + column : stop * width : width]))
    clear(memoryview(pixels))  # through ulab, even the read-only store of old firmware is written
    for lane, drives in pairs:
        lane += drives
    return target
