# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Holds and dims colours in Python, for the smallest boards, which have no PixelBuf built in."""

from .checked import Writes, read_pixel

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator
    from typing import Any


class Store(Writes):
    """What ``SK68xx`` inherits from the native PixelBuf on other boards."""

    _sk_places: range
    _sk_copy = bytearray()

    def __init__(self, n: int, byteorder: str) -> None:
        self.auto_write = False
        self._sk_order = byteorder
        self._sk_colors = bytearray(n * self.bpp)  # in wire order

    @property
    def byteorder(self) -> str:
        return self._sk_order

    @property
    def bpp(self) -> int:
        return len(self._sk_order)

    def __len__(self) -> int:
        return len(self._sk_places)

    def __iter__(self) -> "Iterator[Any]":
        return map(self.__getitem__, self._sk_places)

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return tuple(map(self.__getitem__, self._sk_places[index]))
        start = self._sk_places[index] * self.bpp
        return tuple([self._sk_colors[start + lane] for lane in self._sk_writer.lanes])

    def fill(self, color: "Any") -> None:
        self._sk_writer[0] = read_pixel(self, None, color)
        colors, done = self._sk_colors, self.bpp
        try:
            view = memoryview(colors)
            while done < len(view):  # doubling leaves the copying to C
                more = min(done, len(view) - done)
                view[done : done + more] = view[:more]
                done += more
        except MemoryError:  # fill(0) must work all the same
            for place in range(done, len(colors)):
                colors[place] = colors[place - done]
        if self.auto_write:
            self.show()

    def show(self: "Any") -> None:
        self._transmit(self._sk_colors)

    def _sk_dimmer(self, colors: "Any") -> "Any":
        """Return the store that dims a frame."""
        if len(self._sk_copy) != len(colors):
            self._sk_copy = bytearray(len(colors))
        self._sk_source = colors
        self._sk_scale = 256
        return self

    def _sk_dim(self, level: int) -> "Any":
        """Return the frame at a level from 0 to 256."""
        colors, dimmed = self._sk_source, self._sk_copy
        if level == 256:
            return colors
        if level != self._sk_scale:  # the limiter may have tried it already
            for place in range(len(colors)):
                dimmed[place] = colors[place] * level >> 8
            self._sk_scale = level
        return dimmed
