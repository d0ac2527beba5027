# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``neopixel``, which takes colours as it does on a board."""

from __future__ import annotations

from collections.abc import Iterable, Sized
from contextlib import AbstractContextManager
from numbers import Integral, Real
from typing import Any, cast

from adafruit_pixelbuf import PixelBuf

from ..._builtins.colors import parse_color
from ._pins import Pin
from .digitalio import DigitalInOut
from .neopixel_write import neopixel_write

RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"


def _plain(number: Any) -> Any:
    if type(number) in (int, float):
        return number
    if isinstance(number, Integral):
        return int(number)
    return float(number) if isinstance(number, Real) else number


class NeoPixel(PixelBuf, AbstractContextManager["NeoPixel"]):
    """Adafruit's base class for computers, held to the habits of a board's native one."""

    def __init__(
        self, pin: Pin, n: int, *, bpp: int = 3, pixel_order: Any = None, **options: Any
    ) -> None:
        order = pixel_order or GRBW[:bpp]
        if isinstance(order, tuple):
            order = "".join(RGBW[die] for die in order)
        super().__init__(n, byteorder=order, **{"auto_write": True, **options})
        self.n = n
        self.pin = DigitalInOut(pin)

    def __setitem__(self, index: int | slice, value: Any) -> None:
        """A slice takes flat values as on a board, and otherwise whatever a Pi's takes."""
        if isinstance(index, slice) and isinstance(value, Sized):
            length, bpp = len(range(len(self))[index]), self.bpp
            values = list(cast("Iterable[Any]", value))
            if len(values) == length * bpp and all(isinstance(one, Real) for one in values):
                value = [values[start : start + bpp] for start in range(0, len(values), bpp)]
            elif len(values) == length:  # even (1, 2, 3), which a Pi would take for one colour
                value = values
        super().__setitem__(index, value)

    def _parse_color(self, value: Any) -> tuple[int, ...]:
        """A board's rules. A Pi also takes any sequence, and NumPy's numbers."""
        color = list(map(_plain, value)) if hasattr(value, "__len__") else _plain(value)
        return (*parse_color(color, self.bpp), 0)[:4]

    def _getitem(self, index: int) -> tuple[int, ...]:
        """A board gives a tuple back, which scripts compare with their colours."""
        return tuple(super()._getitem(index))

    def _transmit(self, buffer: bytes) -> None:
        neopixel_write(self.pin, buffer)

    def write(self) -> None:
        self.show()

    def deinit(self) -> None:
        self.fill(0)
        self.show()
        self.pin.deinit()

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(self[:])
