# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``_pixelmap``, on which ``adafruit_pixelmap`` is built."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from operator import index as as_int
from typing import Protocol

from .colors import parse_color


class _Pixels(Protocol):
    auto_write: bool
    bpp: int
    byteorder: str

    def __len__(self) -> int: ...
    def __getitem__(self, place: int) -> Sequence[int]: ...
    def __setitem__(self, place: int, drives: tuple[int, ...]) -> None: ...
    def show(self) -> None: ...


class PixelMap:
    """Some pixels of a PixelBuf in another order. An index may stand for several pixels."""

    def __init__(self, pixelbuf: _Pixels, indices: tuple[int | tuple[int, ...], ...]) -> None:
        from adafruit_pixelbuf import PixelBuf  # the tests put a native one in its place

        if not isinstance(pixelbuf, PixelBuf):
            raise TypeError(f"pixelbuf must be of type PixelBuf, not {type(pixelbuf).__name__}")
        if not isinstance(indices, tuple):
            raise TypeError(f"indices must be of type tuple, not {type(indices).__name__}")
        if not indices:
            raise ValueError("items length must be >= 1")
        # A board goes past a subclass's methods, to the native object. A computer's strip has
        # none, so it is given every drive, which leaves it no grey to keep off the fourth die.
        self._pixels: _Pixels = getattr(pixelbuf, "_native_object", pixelbuf)
        self._groups = [_group(entry, len(self._pixels)) for entry in indices]
        self.auto_write = False

    @property
    def bpp(self) -> int:
        return self._pixels.bpp

    @property
    def byteorder(self) -> str:
        return self._pixels.byteorder

    def indices(self, index: int) -> tuple[int, ...]:
        return self._groups[_in_range(index, len(self))]

    def show(self) -> None:
        self._pixels.show()

    def fill(self, color: object) -> None:
        drives = parse_color(color, self.bpp)
        with self._as_one_change():
            for index in range(len(self)):
                self._put(index, drives)

    def __len__(self) -> int:
        return len(self._groups)

    def __getitem__(self, index: int | slice) -> tuple[object, ...]:
        if isinstance(index, slice):
            return tuple(self[each] for each in range(len(self))[index])
        return tuple(self._pixels[self.indices(index)[0]])

    def __setitem__(self, index: int | slice, value: Sequence[object]) -> None:
        if isinstance(index, slice):
            self._set_slice(range(len(self))[index], value)
            return
        index, drives = as_int(index), parse_color(value, self.bpp)
        if self.auto_write and not 0 <= index < len(self):
            self._pixels.auto_write = False  # a board raises before it turns this on again
        _in_range(index, len(self))
        with self._as_one_change():
            self._put(index, drives)

    def _set_slice(self, indices: range, colors: Sequence[object]) -> None:
        if len(colors) != len(indices):
            counts = f"expected {len(indices)}, got {len(colors)}"
            raise ValueError(f"Unmatched number of items on RHS ({counts}).")
        with self._as_one_change():
            for number, color in enumerate(colors):
                self._put(indices[number], parse_color(color, self.bpp))

    def _put(self, index: int, drives: tuple[int, ...]) -> None:
        for place in self._groups[index]:
            self._pixels[place] = drives

    @contextmanager
    def _as_one_change(self) -> Iterator[None]:
        """Send one frame at the end, if both the map and the strip have ``auto_write``."""
        auto_write, self._pixels.auto_write = self._pixels.auto_write, False
        try:
            yield
        finally:
            self._pixels.auto_write = auto_write
            if auto_write and self.auto_write:
                self.show()


def _group(entry: int | tuple[int, ...], count: int) -> tuple[int, ...]:
    places = entry if isinstance(entry, tuple) else (entry,)
    if any(type(place) is not int for place in places):
        raise TypeError("index must be tuple or int")
    return tuple(_in_range(place, count) for place in places)


def _in_range(index: int, count: int) -> int:
    if not 0 <= as_int(index) < count:
        raise IndexError("index out of range")
    return index
