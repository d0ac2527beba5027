# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A table of 256 entries, looked up in C. No board has one built in, but most have this.

``bitmapfilter.false_color`` replaces each RGB565 pixel of a bitmap with the palette's entry for its
luma, so a palette can hold any 16-bit numbers. The trick is to give each value a pixel with exactly
that luma. A first palette turns its top five bits into a colour, whose luma then rises by one for
each step of blue that its low three bits add.

The weights of the luma are not documented, so `PaletteTable.is_exact` tries every value.
"""

from bitmapfilter import false_color
from displayio import Bitmap, Palette
from ulab.numpy import frombuffer, uint8, uint16

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Bytes

# The first colour with a luma of 0, 8, 16 and so on, to which seven steps of blue each add one.
# fmt: off
_COLORS = (
    0x0001, 0x0009, 0x0011, 0x0037, 0x0098, 0x0117, 0x0178, 0x01F6, 0x0257, 0x02D5, 0x0336,
    0x0397, 0x03F8, 0x0476, 0x04D7, 0x0538, 0x05B7, 0x0617, 0x0678, 0x06F7, 0x0758, 0x07D6,
    0x17F7, 0x2FF8, 0x4FF6, 0x6FF4, 0x87D7, 0x97F8, 0xB7F6, 0xCFF7, 0xEFF5, 0xFFF8,
)
# fmt: on
_WIDTH = 64  # even, so that rows have no padding


def _entry(first: int, second: int) -> int:
    """What a palette must hold to give a pixel these two bytes."""
    return first >> 3 << 19 | (first & 7) << 13 | second >> 5 << 10 | (second & 31) << 3


class PaletteTable:
    """Looks up frames of ``length`` bytes, which is 256 or more, and leaves them in ``light``."""

    def __init__(self, length: int) -> None:
        self._bitmap = Bitmap(_WIDTH, (length + _WIDTH - 1) // _WIDTH, 65536)
        self.light = memoryview(self._bitmap)
        self._cells = frombuffer(self.light, dtype=uint16, count=length)
        halves = frombuffer(self.light, dtype=uint8, count=2 * length)
        self._first, self._second = halves[::2], halves[1::2]
        self._curve: "Sequence[int] | None" = None
        self._by_value, self._by_top_bits = Palette(256), Palette(256)
        for top, color in enumerate(_COLORS):
            luma = (38 + 15) * (top << 3 | top >> 2) >> 7  # with those bits as red and as blue
            # The whole value will be added, so its top bits are taken off here.
            self._by_top_bits[luma] = _entry(color >> 8, color - 8 * top & 255)

    def is_exact(self) -> bool:
        values = bytearray(len(self._cells))
        values[:256] = bytes(range(256))
        curve = range(0, 65536, 257)
        self.look_up(values, curve)
        return list(self.light[:256]) == list(curve)

    def look_up(self, colors: "Bytes", curve: "Sequence[int]") -> None:
        if curve is not self._curve:
            self._curve = None  # in case Ctrl-C comes half way
            for value, light in enumerate(curve):
                self._by_value[value] = _entry(light & 255, light >> 8)
            self._curve = curve
        values = frombuffer(colors, dtype=uint8)
        self._bitmap.fill(32)
        self._cells *= values  # the second byte gets the top five bits, as blue
        self._first += self._second
        self._first *= 8  # the first gets them too, as red, and the low three overflow
        false_color(self._bitmap, self._by_top_bits)
        self._second += values
        false_color(self._bitmap, self._by_value)
