# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The limiter's sums and widening, in C, for boards with ``ulab``.

They use ``+=`` and ``-=``, because assigning to a slice of an array makes a buffer.
"""

from ulab import numpy

from . import limiter

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


class Supply(limiter.Supply):
    """A supply that measures each run of its pixels on a table."""

    def __init__(self, profile: "Any", n: int, milliamps: float) -> None:
        super().__init__(profile, n, milliamps)
        runs = getattr(profile, "runs", None) or [(profile, n)]
        self._tables = [_Table(part, count) for part, count in runs]

    def current(self, buffer: "Any", bpp: int) -> float:
        try:
            return self._add_up(buffer, bpp)
        except MemoryError:  # ulab's views need more room than the plain sums do
            return super().current(buffer, bpp)

    def _add_up(self, buffer: "Any", bpp: int) -> float:
        total = start = 0
        for table in self._tables:
            cells, weights = table.by_bpp[bpp]
            table.cells -= table.cells
            cells += numpy.frombuffer(buffer, dtype=numpy.uint8, offset=start, count=len(cells))
            total += numpy.dot(numpy.sum(table.cells, axis=0), weights)
            start += len(cells)
        return total


class _Table:
    """Room for a run's bytes. ulab adds up a column in its own type, so a uint16 takes 256 rows."""

    def __init__(self, part: "Any", count: int) -> None:
        length = count * part.bpp
        columns = (length // (256 * 12) + 1) * 12  # whole pixels of either width
        flat = numpy.zeros(length + -length % columns, dtype=numpy.uint16)
        self.cells = flat[:].reshape((len(flat) // columns, columns))
        self.by_bpp = {}  # the cells that a frame fills, and the mA of a step in each column
        for bpp in (3, 4):
            width = min(bpp, part.bpp)
            steps = [bytes([lane == lit for lane in range(width)]) for lit in range(width)]
            weights = [part.dies_ma(step, "max_ma", bpp) for step in steps]
            self.by_bpp[bpp] = flat[: count * width], numpy.array(weights * (columns // width))


def widener(frame: bytearray, fourth: int) -> "Any":
    """Return what copies pixels of three bytes into a frame of four, with byte ``fourth`` dark."""
    wide = numpy.frombuffer(frame, dtype=numpy.uint8)
    lanes = [wide[lane::4] for lane in range(4) if lane != fourth]
    source: "Any" = None
    dies: "Any" = None

    def widen(colors: "Any") -> None:
        nonlocal source, dies
        if colors is not source:  # it is mostly the same buffer, and views are slow to make
            narrow = numpy.frombuffer(colors, dtype=numpy.uint8)
            dies = [(lane, narrow[die::3]) for die, lane in enumerate(lanes)]
            source = colors
        cells = wide
        cells -= cells
        for lane, die in dies:
            lane += die

    return widen
