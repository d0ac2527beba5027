# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Serves as ``neopixel`` where Adafruit's package is not installed."""

from __future__ import annotations

from typing import Any

from adafruit_pixelbuf import PixelBuf

from .hardware import DigitalInOut, Pin, neopixel_write

RGB, GRB, RGBW, GRBW = "RGB", "GRB", "RGBW", "GRBW"


class NeoPixel(PixelBuf):
    """The colour handling, greys on the fourth die included, is all in Adafruit's base class."""

    def __init__(
        self, pin: Pin, n: int, *, bpp: int = 3, pixel_order: Any = None, **options: Any
    ) -> None:
        order = pixel_order or GRBW[:bpp]
        if isinstance(order, tuple):
            order = "".join(RGBW[die] for die in order)
        super().__init__(n, byteorder=order, **{"auto_write": True, **options})
        self.n = n
        self.pin = DigitalInOut(pin)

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
