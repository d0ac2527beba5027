# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Usual writes keep off the slow ways, which give the same bytes and so hide in other cases."""

from recorder import Recorder
from rig import NATIVE, RGB, RGBY, Replaced, at, equal

from sk68xx_core import checked, truncate
from sk68xx_pixels import SK68xx

try:
    from _pixelmap import PixelMap
except ImportError:
    PixelMap = None

USUAL = (
    (0xFFFE01, (255, 254, 1, 0)),
    (0x282828, (40, 40, 40, 0)),
    ((255, 254, 1), (255, 254, 1, 0)),
    ([40, 40, 40], (40, 40, 40, 0)),
    ((1, 2, 3, 255), (1, 2, 3, 255)),
)


def too_slow(*args):
    raise AssertionError(f"{args[0]} took the slow way")


def write_the_usual_colours():
    pixels = SK68xx(Recorder(), 3, RGBY)
    for color, stored in USUAL:
        pixels[0] = color
        pixels[1:2] = [color]
        equal(list(pixels), [stored, stored, (0, 0, 0, 0)])


def case_an_rgb_strip_keeps_the_native_indexing():
    if NATIVE and hasattr(object, "__new__"):
        assert type(SK68xx(Recorder(), 1, RGB)) is SK68xx
        assert type(SK68xx(Recorder(), 1, part=RGBY, bpp=3)) is SK68xx


def case_whole_numbers_are_not_converted():
    with Replaced(truncate, "truncate", too_slow):
        write_the_usual_colours()


def case_with_pixelmap_a_usual_colour_costs_no_further_call():
    if NATIVE and PixelMap:
        with Replaced(checked, "read_color", too_slow):
            write_the_usual_colours()


def case_flat_bytes_are_not_checked_one_by_one():
    pixels = SK68xx(Recorder(), 2, RGBY)
    with Replaced(checked, "read_color", too_slow):
        for index, values, last in (
            (at[:], bytes(range(8)), (4, 5, 6, 7)),
            (at[1:], memoryview(b"\1\2\3"), (1, 2, 3, 0)),
        ):
            pixels[index] = values
            equal(pixels[1], last)
