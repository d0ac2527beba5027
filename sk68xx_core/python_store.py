# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Holds colours in Python, for the smallest boards, which have no PixelBuf built in."""

from . import checked

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Iterator
    from typing import SupportsIndex

    from .interfaces import Buffer, Color, Index, OwnPixels, Pixel


class PythonWrites(checked.CheckedWrites):
    """Reading and filling too, for colours that are not in a native PixelBuf."""

    def get(self, index: "SupportsIndex") -> "Pixel":
        colors, start = self.colors, self.places[index] * self.bpp
        red, green, blue, fourth = self.lanes
        pixel = colors[start + red], colors[start + green], colors[start + blue]
        return pixel if fourth < 0 else pixel + (colors[start + fourth],)

    def fill(self, color: "Color") -> None:
        self.set(0, color)
        repeat(self.colors, 0, len(self.colors), self.bpp)


def repeat(colors: "Buffer", start: int, stop: int, done: int) -> None:
    """Repeat the first ``done`` bytes from ``start``, up to ``stop``."""
    try:
        view = memoryview(colors)[start:stop]
        size = len(view)
        while done * 2 < size:  # doubling leaves the copying to C
            view[done : done * 2] = view[:done]
            done *= 2
        view[done:] = view[: size - done]
    except MemoryError:  # fill(0) must work all the same
        for place in range(start + done, stop):
            colors[place] = colors[place - done]


class PythonIndexing(checked.CheckedIndexing):
    """Indexing for colours that are not in a native PixelBuf."""

    _sk_writes: "OwnPixels"

    def __iter__(self) -> "Iterator[Pixel]":
        return map(self._sk_writes.get, self._sk_writes.places)

    def __getitem__(self, index: "Index") -> "Pixel | tuple[Pixel, ...]":
        if isinstance(index, slice):
            return tuple(map(self._sk_writes.get, self._sk_writes.places[index]))
        return self._sk_writes.get(index)


class PythonStore(PythonIndexing):
    """What ``SK68xx`` inherits from the native PixelBuf on other boards."""

    _transmit: "Callable[[Buffer], None]"

    def __init__(
        self,
        n: int,
        byteorder: str,
        make_writes: "Callable[[Buffer, str, object], OwnPixels]",
        colors: "Buffer | None" = None,
    ) -> None:
        self.auto_write = False
        self._sk_order = byteorder
        self._sk_colors = colors or bytearray(n * len(byteorder))  # in wire order
        self._sk_writes = make_writes(self._sk_colors, byteorder, None)

    @property
    def byteorder(self) -> str:
        return self._sk_order

    @property
    def bpp(self) -> int:
        return self._sk_writes.bpp

    def __len__(self) -> int:
        return len(self._sk_writes.places)

    def fill(self, color: "Color") -> None:
        """Set every pixel to one colour."""
        self._sk_writes.fill(color)
        if self.auto_write:
            self.show()

    def show(self) -> None:
        self._transmit(self._sk_colors)
