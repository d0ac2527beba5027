# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A panel's picture, and the scratch room that drawing and folding share."""

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Unpacker


class Canvas:
    def __init__(self, width: int, height: int) -> None:
        self.width = width
        self.height = height
        self.buffer = bytearray(width * height * 3)
        self.unpacker: "Unpacker | None" = None  # kept from the last bitmap of RGB565
        self._spare = memoryview(b"")
        self._xs = range(width)  # a range refuses a bad index, and makes a plain int of NumPy's
        self._row_starts = range(0, width * height, width)

    def spare(self, size: int) -> memoryview:
        """Room for one drawing or one fold at a time. It grows to the largest size asked for."""
        if len(self._spare) < size:
            self._spare = memoryview(bytearray(size))
        return self._spare[:size]

    def place(self, at: "tuple[int, int]") -> int:
        """The number of the pixel at x and y, counted row by row."""
        try:
            x, y = at
            if 0 <= x < self.width and 0 <= y < self.height:
                return self._row_starts[y] + self._xs[x]
        except (TypeError, ValueError):
            raise TypeError(f"Use panel[x, y] with two whole numbers, not {at!r:.60}") from None
        cure = f"x runs from 0 to {self.width - 1}, and y from 0 to {self.height - 1}"
        raise IndexError(f"There is no pixel at {x}, {y}: {cure}")

    def check_length(self) -> None:
        """A board lets a slice of the wrong length resize the buffer, and may then move it."""
        if len(self.buffer) != self.width * self.height * 3:
            raise ValueError("panel.buffer has changed length: give each pixel exactly three bytes")

    def clip(self, x: int, y: int, width: int, height: int) -> "tuple[range, range]":
        """The columns and rows of a picture at x, y that fall on the panel."""
        columns = range(max(-x, 0), min(width, self.width - x))
        rows = range(max(-y, 0), min(height, self.height - y))
        return (columns, rows) if columns and rows else (range(0), range(0))
