# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each habit of the native PixelBuf and PixelMap that the stand-ins imitate.

These run on both the stand-ins and the firmware, so that the two cannot drift apart.
"""

import sys

from _pixelmap import PixelMap
from adafruit_pixelbuf import PixelBuf
from rig import assign, at, equal, refuses, to_hex


class Strip(PixelBuf):
    def __init__(self, n=2, byteorder="GRBW", **options):
        self.frames = []
        super().__init__(n, byteorder=byteorder, **options)

    def _transmit(self, buffer):
        self.buffer = buffer
        self.frames.append(to_hex(buffer))


def stored(color, byteorder="GRBW"):
    """What a pixel reads back as, which is the same after each way of setting it."""
    strip = Strip(4, byteorder)
    strip.fill(color)
    strip[1] = color
    strip[2:3] = [color]
    PixelMap(strip, (3,))[0] = color
    equal(list(strip), [strip[0]] * 4)
    return strip[0]


def case_a_grey_moves_to_the_fourth_die_unless_it_has_a_fourth_value():
    equal([stored(0x090909), stored((9, 9, 9)), stored([9.5, 9, 265])], [(0, 0, 0, 9)] * 3)
    equal([stored((9, 9, 9, 0)), stored((9, 9, 8))], [(9, 9, 9, 0), (9, 9, 8, 0)])
    equal(stored(0x090909, "GRB"), (9, 9, 9))


def case_bad_values_wrap_and_floats_are_cut():
    equal(stored((256, -1, 1.5), "GRB"), (0, 255, 1))
    equal(stored((-0.4, 255.9, 300.0), "GRB"), (0, 255, 44))
    equal(
        [stored(0x1010203), stored(258.7), stored(-2)],
        [(1, 2, 3, 0), (0, 1, 2, 0), (255, 255, 254, 0)],
    )
    equal([stored((1, 2, 3, fourth))[3] for fourth in (0.5, 257, True)], [127, 1, 1])
    equal(stored((1, 2, 3, 4), "GRB"), (1, 2, 3))


def case_a_colour_is_a_number_a_tuple_or_a_list():
    for color in (True, None, b"abc", range(3), (True, 0, 0), ("1", 0, 0), (0, 0, 0, None)):
        refuses(TypeError, "", stored, color)
    for color in ((1, 2), [1, 2, 3, 4, 5]):
        refuses(ValueError, "3-4", stored, color)


def case_a_byte_order_has_no_yellow():
    for byteorder in ("GRBY", "GR", "GGB"):
        refuses(ValueError, "byteorder", Strip, 1, byteorder)
    strip = Strip(1, "WBRG", auto_write=True)
    strip[0] = (1, 2, 3, 4)
    equal((strip.frames, strip.byteorder, strip.bpp, len(strip)), (["04030102"], "WBRG", 4, 1))
    refuses(AttributeError, "", setattr, strip, "bpp", 3)


def case_a_slice_takes_as_many_colours_or_flat_values():
    strip = Strip(3, "RGB")
    strip[0:2] = [1, 2, 3, 4, 5, 6]
    equal(strip[:], ((1, 2, 3), (4, 5, 6), (0, 0, 0)))
    strip[::-2] = b"\x07\x08"
    equal((strip[::2], strip[-1], strip[1:1]), (((0, 0, 8), (0, 0, 7)), (0, 0, 7), ()))
    refuses(TypeError, "", assign, strip, at[::2], 0xFF0000)
    refuses(ValueError, "expected 2, got 3", assign, strip, at[:2], (1, 2, 3))
    refuses(ValueError, "expected 2, got 6", assign, Strip(), at[:], bytes(6))
    refuses(IndexError, "", assign, strip, 3, 0)
    refuses(TypeError, "", assign, strip, 1.0, 0)


def case_a_bad_colour_leaves_a_slice_half_written_and_unsent():
    strip = Strip(2, "RGB", auto_write=True)
    refuses(TypeError, "", assign, strip, at[:], [1, None])
    equal((strip[0], strip.frames), ((0, 0, 1), []))


def case_brightness_has_256_steps_and_pixels_read_back_unscaled():
    strip = Strip(1, "RGB", brightness=0.3, auto_write=True)
    strip[0] = (255, 100, 3)
    for brightness in (0.2999, 7, -1):  # the first is the same step, so it sends nothing
        strip.brightness = brightness
    equal(strip.frames, ["4b1d00", "ff6403", "000000"])
    equal((strip[0], strip.brightness), ((255, 100, 3), 0))


def case_transmit_gets_one_buffer_which_is_read_only_before_9_2():
    strip = Strip(1, "RGB", auto_write=True)
    strip.show()
    first = strip.buffer
    strip[0] = 0x010203
    assert strip.buffer is first
    equal(to_hex(first), "010203")
    if sys.implementation.version[:2] < (9, 2) or type(first) is not bytearray:
        assert type(first) is bytes and bytes(first) is first
        refuses(TypeError, "", assign, first, 0, 9)
        refuses(TypeError, "", assign, memoryview(first), 0, 9)


def case_the_buffer_is_the_store_only_until_it_is_first_dimmed():
    from ulab import numpy

    strip = Strip(1, "RGB")
    strip.show()
    cells = numpy.frombuffer(strip.buffer, dtype=numpy.uint8)
    cells += 8
    equal(strip[0], (8, 8, 8))
    strip.brightness = 0.5
    strip.brightness = 1
    cells += 1
    equal((strip[0], to_hex(strip.buffer)), ((8, 8, 8), "090909"))


def case_auto_write_goes_past_show_to_any_transmit():
    class Silent(Strip):
        def show(self):
            raise AssertionError

    strip = Silent(1, "RGB", auto_write=True)
    strip.fill(1)
    strip[0] = 2
    strip[:] = [3]
    equal(strip.frames, ["000001", "000002", "000003"])
    seen = []
    strip._transmit = seen.append
    strip.fill(4)
    equal((len(seen), len(strip.frames)), (1, 3))


def case_indexing_has_no_name_and_there_is_nothing_private():
    class Extended(Strip):
        def __setitem__(self, index, value):
            super().__setitem__(index, value)

        def read(self):
            return super().__getitem__(0)

        def fill(self, color):
            super().fill(color + 1)
            super().show()

    strip = Extended(1, "RGB")
    refuses(AttributeError, "__setitem__", assign, strip, 0, 1)
    refuses(AttributeError, "__getitem__", strip.read)
    strip.fill(1)
    equal(strip.frames, ["000002"])
    for name in ("__setitem__", "__getitem__", "__len__", "_transmit", "_parse_color"):
        assert not hasattr(PixelBuf, name), name
    assert not hasattr(strip, "_post_brightness_buffer")


def case_an_overridden_brightness_is_reached_only_by_a_second_name():
    class Dimmed(Strip):
        scale = PixelBuf.brightness

        @property
        def brightness(self):
            return super().brightness

    strip = Dimmed()
    strip.scale = 0.5
    assert strip.scale == 0.5 and strip.brightness != 0.5
    assert not hasattr(PixelBuf.brightness, "fset")


def case_init_is_skipped_when_new_returns_another_class():
    class Chooser(Strip):
        def __new__(cls, n):
            return object.__new__(cls if n == 1 else type("Chosen", (cls,), {}))

    equal([hasattr(Chooser(n), "frames") for n in (1, 2)], [True, False])


def case_a_map_goes_past_a_subclasss_methods():
    class Guarded(Strip):
        def __setitem__(self, *_):
            raise AssertionError

        __getitem__ = fill = show = __setitem__

    strip = Guarded(3, "RGB")
    pixels = PixelMap(strip, (2, (0, 1)))
    pixels.fill(1)
    pixels[1] = 2
    pixels.show()
    equal((strip.frames, pixels[::-1]), (["000002000002000001"], ((0, 0, 2), (0, 0, 1))))
    equal((len(pixels), pixels.bpp, pixels.byteorder), (2, 3, "RGB"))
    equal((pixels.indices(0), pixels.indices(1)), ((2,), (0, 1)))


def case_a_map_sends_once_and_only_if_both_have_auto_write():
    for on_strip, on_map in ((False, True), (True, False), (True, True)):
        strip = Strip(auto_write=on_strip)
        pixels = PixelMap(strip, (0, 1))
        equal(pixels.auto_write, False)
        pixels.auto_write = on_map
        pixels.fill(1)
        pixels[0] = 2
        pixels[:] = [3, 4]
        refuses(TypeError, "", assign, pixels, at[:], [5, None])  # what was set is sent
        refuses(TypeError, "", assign, pixels, 0, None)
        equal((len(strip.frames), strip.auto_write), (4 * (on_strip and on_map), on_strip))
        equal(strip[0], (0, 0, 5, 0))


def case_a_map_that_refuses_an_index_turns_auto_write_off():
    for index in (2, -1):
        strip = Strip(auto_write=True)
        pixels = PixelMap(strip, (0, 1))
        pixels.auto_write = True
        refuses(IndexError, "out of range", assign, pixels, index, 0)
        equal(strip.auto_write, False)


def case_a_map_takes_a_pixelbuf_a_tuple_of_its_places_and_no_flat_values():
    refuses(TypeError, "PixelBuf", PixelMap, Exception(), (0,))
    for kind, indices in (
        (TypeError, [0]),
        (TypeError, ([0],)),
        (ValueError, ()),
        (IndexError, (2,)),
    ):
        refuses(kind, "", PixelMap, Strip(), indices)
    refuses(ValueError, "expected 1, got 4", assign, PixelMap(Strip(), (0,)), at[:], bytes(4))
