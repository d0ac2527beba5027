# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Holds and dims colours in Python, for the smallest boards, which have no PixelBuf built in.

``sk68xx_pixels`` imports it there. It is not part of the API.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any

__version__ = "1.1.0"


class Store:
    """What ``SK68xx`` inherits from the native PixelBuf on other boards."""

    _sk_second: "bytearray | None" = None

    def __init__(self, n: int, byteorder: str) -> None:
        self.auto_write = False
        self._sk_places = range(n)
        self._sk_lanes = [byteorder.find(die) for die in "RGBW"[: len(byteorder)]]
        self._sk_colors = bytearray(n * self.bpp)  # in wire order
        self._sk_writer = _Writer(self)

    @property
    def byteorder(self: "Any") -> str:
        return self.profile.byteorder

    @property
    def bpp(self) -> int:
        return len(self._sk_lanes)

    def __len__(self) -> int:
        return len(self._sk_places)

    def __iter__(self) -> "Iterator[Any]":
        return map(self.__getitem__, self._sk_places)

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return tuple(map(self.__getitem__, self._sk_places[index]))
        start = self._sk_places[index] * self.bpp
        return tuple([self._sk_colors[start + lane] for lane in self._sk_lanes])

    def fill(self, drives: "Sequence[float]") -> None:
        view = memoryview(self._sk_colors)
        for lane, drive in zip(self._sk_lanes, drives):
            view[lane] = int(drive)
        done = self.bpp
        while done < len(view):  # doubling leaves the copying to C
            more = min(done, len(view) - done)
            view[done : done + more] = view[:more]
            done += more
        if self.auto_write:
            self.show()

    def show(self: "Any") -> None:
        self._transmit(self._sk_colors)

    def _sk_dim(self, colors: "Any", level: int) -> "Any":
        if level == 256:
            return colors
        dimmed = self._sk_second = self._sk_second or bytearray(len(colors))
        for place in range(len(colors)):
            dimmed[place] = colors[place] * level >> 8
        return dimmed


class _Writer:
    """Sets a pixel to four drives, as a PixelMap does on other boards."""

    auto_write = True

    def __init__(self, strip: Store) -> None:
        self._strip = strip

    def __setitem__(self, index: int, drives: "Sequence[float]") -> None:
        strip = self._strip
        colors, lanes = strip._sk_colors, strip._sk_lanes
        bpp = len(lanes)
        for die in range(bpp):
            colors[index * bpp + lanes[die]] = int(drives[die])
        if self.auto_write and strip.auto_write:
            strip.show()
