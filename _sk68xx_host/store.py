# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The store for CPython, which leaves every loop over the pixels to C."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, wraps
from operator import index as as_int
from threading import RLock
from typing import Any, TypeVar, cast

from sk68xx_store import Store

from .colors import flatten

Method = TypeVar("Method", bound=Callable[..., None])


@cache
def _dimming_table(level: int) -> bytes:
    return bytes(value * level >> 8 for value in range(256))


def locked(method: Method) -> Method:
    """Let one thread at a time into the marked methods of a `FastStore`."""

    @wraps(method)
    def one_at_a_time(self: FastStore, *args: Any, **kwargs: Any) -> None:
        with self._sk_lock:
            method(self, *args, **kwargs)

    return cast(Method, one_at_a_time)


class FastStore(Store):
    """Sets the usual colours itself, and leaves the rest to the next class that ``SK68xx`` has."""

    _sk_fourths: bytearray | None

    def __init__(self, n: int, *, byteorder: str) -> None:
        super().__init__(n, byteorder=byteorder)
        self._sk_lock = RLock()
        # One view for each die, indexed by pixel.
        views = [memoryview(self._sk_colors)[lane :: self.bpp] for lane in self._sk_lanes]
        self._sk_dies: tuple[Any, ...] = (*views, None)[:4]

    def __getitem__(self, index: Any) -> Any:
        return super().__getitem__(index if type(index) is slice else self._sk_place(index))

    def __setitem__(self, index: Any, value: Any) -> None:
        if type(index) is slice:
            done = self._sk_set_frame(index, value)
        else:
            done = self._sk_fourths is None and self._sk_set_pixel(index, value)
        if not done:
            self._sk_set_as_on_a_board(index, value)
        elif self.auto_write:
            self.show()

    def fill(self, drives: Sequence[float]) -> None:
        pixel = bytearray(self.bpp)
        for lane, drive in zip(self._sk_lanes, drives):
            pixel[lane] = int(drive)
        self._sk_colors[:] = pixel * len(self._sk_places)
        if self.auto_write:
            self.show()

    @locked
    def show(self: Any) -> None:
        self._transmit(bytearray(self._sk_colors))  # other threads may go on drawing

    def _sk_dim(self, colors: bytes, level: int) -> bytes:
        return colors.translate(_dimming_table(level))

    def _sk_place(self, index: Any) -> int:
        count = len(self._sk_places)
        try:
            place = as_int(index)
        except TypeError:
            raise TypeError(f"A pixel index is a whole number or a slice, not {index!r}") from None
        if not -count <= place < count:
            raise IndexError(f"There is no pixel {place}: use 0 to {count - 1}")
        return place

    @locked
    def _sk_set_as_on_a_board(self, index: Any, value: Any) -> None:
        if type(index) is not slice:
            index = self._sk_place(index)
        elif getattr(value, "ndim", 0) > 2:  # a NumPy image
            value = value.reshape(-1, value.shape[-1])
        super().__setitem__(index, value)  # type: ignore[misc]

    def _sk_set_pixel(self, index: Any, value: Any) -> bool:
        reds, greens, blues, fourths = self._sk_dies
        fourth = 0
        try:
            if type(value) is int:
                red, green, blue = value >> 16, value >> 8 & 255, value & 255
            elif len(value) == 3:
                red, green, blue = value
            else:
                red, green, blue, fourth = value
            if (red | green | blue | fourth) >> 8:
                return False
            reds[index] = red
        except (TypeError, ValueError, IndexError, OverflowError):
            return False
        greens[index] = green
        blues[index] = blue
        if fourths is not None:
            fourths[index] = fourth
        return True

    def _sk_set_frame(self, index: slice, values: Any) -> bool:
        places, bpp = self._sk_places[index], self.bpp
        count = len(places)
        flat = flatten(values, count, bpp) if count else None
        if flat is None:
            return False
        width = len(flat) // count
        for die, lane in enumerate(self._sk_lanes):
            drives = flat[die::width] if die < width else bytes(count)
            stop = None if places.stop < 0 else places.stop * bpp + lane
            self._sk_colors[places.start * bpp + lane : stop : places.step * bpp] = drives
        if self._sk_fourths is not None:
            self._sk_fourths[index] = bytes([width == 4]) * count
        return True
