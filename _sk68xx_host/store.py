# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The colour store for CPython, which leaves every loop over the pixels to C."""

from __future__ import annotations

from functools import cache
from operator import index as as_int
from typing import Any

from .colors import Parser, flatten


@cache
def _dimming_table(level: int) -> bytes:
    return bytes(value * level >> 8 for value in range(256))


def speed_up(base: Any, parse: Parser) -> Any:
    """Return a subclass of the boards' Python store that behaves the same, only faster."""

    class FastStore(base):
        def __init__(self, n: int, *, byteorder: str, brightness: float) -> None:
            super().__init__(n, byteorder=byteorder, brightness=brightness)
            # One view per die, indexed by pixel. A correction that has to see every colour pass
            # through _put() sets this to None.
            views = [memoryview(self._colors)[lane :: len(byteorder)] for lane in self._map]
            self._dies: Any = (*views, None)[:4]

        def __getitem__(self, index: Any) -> Any:
            return super().__getitem__(index if type(index) is slice else self._place(index))

        def __setitem__(self, index: Any, value: Any) -> None:
            try:
                reds, greens, blues, fourths = self._dies
                if type(value) is int:
                    reds[index] = value >> 16  # the view refuses a bad index or value first
                    greens[index] = value >> 8 & 255
                    blues[index] = value & 255
                    fourth = 0
                else:
                    if len(value) == 3:
                        red, green, blue = value
                        fourth = 0
                    else:
                        red, green, blue, fourth = value
                    if (red | green | blue | fourth) >> 8:
                        raise ValueError
                    reds[index] = red
                    greens[index] = green
                    blues[index] = blue
                if fourths is not None:
                    fourths[index] = fourth
            except Exception:
                pass  # the path below takes what is rare, and words the errors
            else:
                if self.auto_write:
                    self.show()
                return
            if type(index) is slice:
                self._set_many(index, value)
            else:
                super().__setitem__(self._place(index), value)

        def fill(self, color: Any) -> None:
            self._put(0, parse(color))
            colors = self._colors
            colors[:] = colors[: self._bpp] * len(self._index)
            if self.auto_write:
                self.show()

        def _place(self, index: Any) -> int:
            count = len(self._index)
            try:
                place = as_int(index)
            except TypeError:
                raise TypeError(
                    f"A pixel index is a whole number or a slice, not {index!r}"
                ) from None
            if not -count <= place < count:
                raise IndexError(f"There is no pixel {place}: use 0 to {count - 1}")
            return place

        def _put(self, index: int, color: list[Any]) -> None:
            colors = self._colors
            start = index * self._bpp
            for lane, value in zip(self._map, color):
                colors[start + lane] = int(value)

        def _set_many(self, index: slice, values: Any) -> None:
            count = len(self._index[index])
            bpp = self._bpp
            if not hasattr(values, "__len__"):
                raise ValueError(f"This slice needs a list of {count} colours; fill() takes one")
            flat = flatten(values, count, bpp) if count else None
            if flat is None:
                if getattr(values, "ndim", 0) > 2:
                    values = values.reshape(-1, values.shape[-1])
                super().__setitem__(index, values)
                return
            width = len(flat) // count
            if self._dies is None:
                super().__setitem__(index, list(zip(*[iter(flat)] * width)))
                return
            for die, lane in enumerate(self._map):
                plane = self._colors[lane::bpp]
                plane[index] = flat[die::width] if die < width else bytes(count)
                self._colors[lane::bpp] = plane
            if self.auto_write:
                self.show()

        def _load(self, buffer: Any, name: str) -> float:
            dies = zip(getattr(self.profile, name), self._map)
            frame = bytes(buffer)
            return float(sum(ma * sum(frame[lane :: self._bpp]) for ma, lane in dies) / 255)

        def _scaled(self, level: int) -> Any:
            return self._colors if level == 256 else self._colors.translate(_dimming_table(level))

    return FastStore
