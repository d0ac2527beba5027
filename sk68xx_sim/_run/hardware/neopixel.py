# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``neopixel``, which takes colours as it does on a board."""

from __future__ import annotations

from typing import Any

from adafruit_pixelbuf import PixelBuf

from ._pins import Pin
from .digitalio import DigitalInOut
from .neopixel_write import neopixel_write

RGB, GRB, BGR, RGBW, GRBW = "RGB", "GRB", "BGR", "RGBW", "GRBW"


class NeoPixel(PixelBuf):
    """Adafruit's base class handles the colours, greys on the fourth die included."""

    def __init__(
        self, pin: Pin, n: int, *, bpp: int = 3, pixel_order: Any = None, **options: Any
    ) -> None:
        order = pixel_order or GRBW[:bpp]
        if isinstance(order, tuple):
            order = "".join(RGBW[die] for die in order)
        super().__init__(n, byteorder=order, **{"auto_write": True, **options})
        self.n = n
        self.pin = DigitalInOut(pin)

    def _parse_color(self, value: Any) -> Any:
        """A board's native class takes floats, wraps at 256 and drops a value too many."""
        if isinstance(value, (int, float)):
            return super()._parse_color(int(value) & 0xFFFFFF)
        values = [int(drive) & 0xFF for drive in value]
        return super()._parse_color(values[: self.bpp] if len(values) == 4 else values)

    def _getitem(self, index: int) -> tuple[int, ...]:
        """And it gives a tuple back, which scripts compare with their colours."""
        return tuple(super()._getitem(index))

    def _transmit(self, buffer: bytes) -> None:
        neopixel_write(self.pin, buffer)

    def write(self) -> None:
        self.show()

    def deinit(self) -> None:
        self.fill(0)
        self.show()
        self.pin.deinit()

    def __enter__(self) -> NeoPixel:
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def __repr__(self) -> str:
        return repr(self[:])
