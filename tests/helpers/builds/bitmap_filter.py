# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""As much of ``displayio`` and ``bitmapfilter`` as a table in a palette needs."""

from array import array

import numpy

WEIGHTS = [38, 75, 15]  # of red, green and blue in the luma, in 128ths


class Bitmap(array):
    def __new__(cls, width, height, value_count):
        assert value_count == 65536
        return super().__new__(cls, "H", bytes(2 * (width + width % 2) * height))

    def fill(self, value):
        self[:] = array("H", [value]) * len(self)


class Palette(list):
    def __init__(self, count):
        super().__init__([0] * count)


def false_color(bitmap, palette):
    cells = numpy.frombuffer(bitmap, ">u2")
    pixels, colors = cells.astype(int), numpy.array(palette)
    red, green, blue = pixels >> 8 & 0xF8, pixels >> 3 & 0xFC, pixels << 3 & 0xF8
    luma = numpy.dot(WEIGHTS, [red | red >> 5, green | green >> 6, blue | blue >> 5]) >> 7
    cells[:] = (colors >> 8 & 0xF800 | colors >> 5 & 0x07E0 | colors >> 3 & 0x001F)[luma]
