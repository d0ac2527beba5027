# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The driver for small boards. On a Raspberry Pi, or with threads, use ``sk68xx_pixels``."""

# A SAMD21 (M0) has only just the RAM to compile this file. Docstrings would take some of it,
# so the notes are comments. SK68xx is used like neopixel.NeoPixel:
#
#     pixels = SK68xx(board.D1, 24, "SKC6812RGBY-000", max_current=200)
#     pixels.fill((255, 255, 255))  # white, dimmed to stay within 200 mA
#     pixels[0] = (0, 0, 0, 255)    # the yellow LED
#
# The file has 73 different names. With one more, the compiler would grow a table that does not fit.

import board
from digitalio import DigitalInOut
from neopixel_write import neopixel_write

if False:  # for type checkers only
    from typing import Any

__version__ = "2.0.0"

# In mA: a dark pixel, the most for its red, green or blue LED, and the most for a yellow one.
_PARTS = {
    "SKC6812RGBY-000": (0.29, 9.666667, 19.9375),
    "SK5812-007": (0.45, 14.5, 0),
    "SKC6812MINI-RV-000": (0.25, 14.5, 0),
    "YS-SK6812-P4": (0.6, 14.5, 0),
    "SKC6805MINI-RVA-005": (0.25, 6, 0),
}


class SK68xx:
    # These are fixed, or only the full driver has them. Setting one is an error, and not ignored.
    max_brightness = max_current = correction = dither = byteorder = current = property()
    n = property(len)

    def __init__(
        self,
        pin: object,
        n: int,
        part: str,  # a full part number
        *,
        brightness: float = 1.0,  # from 0 to 1
        auto_write: bool = True,  # send every change at once; if false, call show()
        max_brightness: float = 1.0,  # a ceiling on brightness
        max_current: "float|None" = None,  # a budget in mA for the whole strip
    ) -> None:
        if part not in _PARTS:
            raise ValueError(f"part must be one of {tuple(_PARTS)}")
        if not (1 <= n <= 65535 and 0 <= max_brightness <= 1):
            raise ValueError("n must be from 1 to 65535, and max_brightness from 0 to 1")
        idle_ma, self._rgb_ma, self._yellow_ma = _PARTS[part]
        self._spare_ma = 0.0  # what a budget leaves for the LEDs
        if isinstance(max_current, (int, float)):
            # The factor lets an exact fit survive the rounding of a board's floats.
            self._spare_ma = max_current * 1.000002 - n * idle_ma
        if max_current is not None and not self._spare_ma > 0:
            raise ValueError(f"max_current must be a number, at least {n * idle_ma:g} mA")
        bpp = self.bpp
        self._starts = range(0, n * bpp, bpp)  # where each pixel's bytes begin
        self._colors = bytearray(n * bpp)  # green, red, blue and any yellow, at full brightness
        self._frame = bytearray(n * bpp)  # the same, dimmed
        self._ceiling = max_brightness
        self._brightness = 1.0
        self.auto_write = False
        self.brightness = brightness
        self.auto_write = auto_write

        # The hardware comes last, so that a bad argument leaves it free.
        self._pin = DigitalInOut(pin)
        self._pin.switch_to_output()
        self._power = None  # some boards have a switch in the supply of their own pixels
        inverted = getattr(board, "NEOPIXEL_POWER_INVERTED", None)
        power = inverted or getattr(board, "NEOPIXEL_POWER", None)
        if power and pin is getattr(board, "NEOPIXEL", None):
            try:
                self._power = DigitalInOut(power)
                self._power.switch_to_output(not inverted)
            except ValueError:
                pass  # the program drives the switch itself

    @property
    def bpp(self) -> int:
        return 4 if self._yellow_ma else 3

    def __len__(self) -> int:
        return len(self._starts)

    def __getitem__(self, index: "int|slice") -> tuple:
        start = self._starts[index]
        if isinstance(start, range):  # the index is a slice
            return tuple(map(self.__getitem__, range(self.n)[index]))  # type: ignore[arg-type]
        green, red, *others = self._colors[start : start + self.bpp]
        return tuple([red, green] + others)

    def __setitem__(self, index: "int|slice", value: "Any") -> None:
        starts = self._starts[index]
        if isinstance(starts, range):  # the index is a slice
            if isinstance(value, int) or len(value) != len(starts):
                raise ValueError("A slice needs a list with a colour for each pixel")
            draft = self._frame  # so that a bad colour leaves every pixel as it was
            draft[:] = self._colors
            for start, color in zip(starts, value):
                self._write(draft, start, color)
            self._colors[:] = draft
        else:
            self._write(self._colors, starts, value)
        if self.auto_write:
            self.show()

    def fill(self, color: "Any") -> None:
        for start in self._starts:
            self._write(self._colors, start, color)
        if self.auto_write:
            self.show()

    def show(self) -> None:
        if not self._pin:
            raise ValueError("The strip cannot be used after deinit()")
        colors, frame = self._colors, self._frame
        brightness = min(self._brightness, self._ceiling)
        if self._spare_ma:  # dim the frame evenly if it could draw more
            yellow = 0
            if self._yellow_ma:
                for start in self._starts:
                    yellow += colors[start + 3]
            full_ma = ((sum(colors) - yellow) * self._rgb_ma + yellow * self._yellow_ma) / 255
            if full_ma * brightness > self._spare_ma:
                brightness = self._spare_ma / full_ma
        level = int(brightness * 256)
        for place in range(len(colors)):
            frame[place] = colors[place] * level >> 8
        neopixel_write(self._pin, frame)

    @property
    def brightness(self) -> float:
        return self._brightness

    @brightness.setter
    def brightness(self, value: float) -> None:
        value = min(max(value, 0.0), 1.0)
        is_new_level = int(value * 256) != int(self._brightness * 256)
        self._brightness = value
        if is_new_level and self.auto_write:
            self.show()

    def deinit(self) -> None:
        # Blank the strip and release the pin. A second call does nothing.
        if self._pin:
            self.auto_write = True  # it stays on, so that any later change is refused
            self.fill(0)  # if this fails, the pin is kept for another try
            self._pin.deinit()
            self._pin = None
            if self._power:
                self._power.deinit()

    def __enter__(self) -> "SK68xx":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def _write(self, colors: bytearray, start: int, color: "Any") -> None:
        # Check a colour, and put it in wire order. Only a fourth value lights the yellow LED.
        yellow = 0
        try:
            if isinstance(color, int):
                red = color >> 16
                green = color >> 8 & 255
                blue = color & 255
            elif len(color) == 3:
                red, green, blue = color
            else:
                red, green, blue, yellow = color
            is_bad = red // 256 or green // 256 or blue // 256 or yellow >> 8
        except (TypeError, ValueError):
            is_bad = True
        if is_bad or getattr(color, "pack", None):  # FancyLED's floats would be nearly black
            raise ValueError(f"A colour is 0xRRGGBB, or 3 or 4 ints from 0 to 255, not {color}")
        colors[start] = int(green)
        colors[start + 1] = int(red)
        colors[start + 2] = int(blue)
        if self._yellow_ma:
            colors[start + 3] = yellow
