# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SK68xx`, the same on every runtime. Wire bytes are in the datasheets' order, G R B (Y)."""

import digitalio
from recorder import Recorder
from rig import (
    HAS_PIXELBUF,
    ON_FIRMWARE,
    PIN,
    RGB,
    RGBY,
    assign,
    at,
    equal,
    forget,
    keep,
    makes_no_buffer,
    near,
    refuses,
    sent,
    strip,
    to_hex,
)

from sk68xx_pixels import SK68xx
from sk68xx_profiles import PROFILES, Profile, find

NAN = float("nan")


def case_each_part_sends_green_first():
    for profile in PROFILES:
        with SK68xx(PIN, 1, profile.name) as pixels:
            pixels[0] = (1, 2, 3)
            sent("02 01 03 00" if profile.name == RGBY else "02 01 03")
        forget()


def case_it_offers_what_neopixel_offers():
    pixels = strip(2, RGBY, brightness=0.5, auto_write=False)
    assert isinstance(pixels, SK68xx) and "SK68xx" in repr(type(pixels))
    if HAS_PIXELBUF:
        from adafruit_pixelbuf import PixelBuf

        assert isinstance(pixels, PixelBuf)
    equal((pixels.n, len(pixels), pixels.bpp, pixels.byteorder), (2, 2, 4, "GRBW"))
    equal((pixels.brightness, pixels.auto_write, pixels.profile), (0.5, False, find(RGBY)))
    pixels[-1] = 0x020406
    equal(repr(pixels), "[(0, 0, 0, 0), (2, 4, 6, 0)]")
    sent()
    pixels.write()
    sent("00000000 02010300")


def case_greys_stay_off_the_yellow_die():
    pixels = strip(1, RGBY)
    for color, wire in (
        (0xFFFFFF, "ffffff00"),
        ((40, 40, 40), "28282800"),
        ([7, 7, 7], "07070700"),
    ):
        pixels[0] = color
        pixels[:] = [color]
        pixels.fill(color)
        sent(wire, wire, wire)
    pixels[0] = float(0x010101)
    pixels[0] = (9.5, 9, 9.2)
    sent("01010100", "09090900")


def case_each_way_of_writing_gives_each_die_its_own_value():
    output = Recorder()
    pixels = SK68xx(output, 2, RGBY)
    for color, wire in (
        (0x010203, "02010300"),
        ((9, 9, 8), "09090800"),
        ((9, 8, 9), "08090900"),
        ([8, 9, 9], "09080900"),
        ((1, 2, 3, 4), "02010304"),
        ((1.5, 2, 3, 4), "02010304"),
        ((-0.5, 2, 3, 4), "02000304"),
    ):
        for index, value in ((1, color), (-1, color), (at[1:], [color]), (at[:], [color] * 2)):
            pixels.fill((7, 7, 7, 7))
            pixels[index] = value
            equal(to_hex(output.frame[4:]), wire)


def case_a_fourth_value_lights_yellow_and_is_dropped_on_rgb():
    with SK68xx(PIN, 1, RGBY) as pixels:
        pixels.fill((0, 0, 0, 255))
        pixels[0] = (1, 2, 3, 0.5)
        pixels[0] = (1, 2, 3)
        sent("000000ff", "0201037f", "02010300")
    forget()
    strip(1, RGB)[0] = (255, 0, 0, 255)
    sent("00ff00")


def case_pixels_read_back_as_unscaled_tuples():
    for part, fourth in ((RGB, ()), (RGBY, (0,))):
        pixels = SK68xx(Recorder(), 3, part, brightness=0.5)
        pixels[0] = (80, 0, 0)
        pixels[1] = (1.5, 0, 0)
        equal(pixels[0], (80, 0, 0) + fourth)
        equal(pixels[0:2], ((80, 0, 0) + fourth, (1, 0, 0) + fourth))
        equal(list(pixels)[1], (1, 0, 0) + fourth)


def case_brightness_rounds_as_the_native_class_does():
    pixels = strip(1, RGB, brightness=0.3)  # 76 / 256
    pixels[0] = (255, 101, 10)
    pixels.brightness = 1
    pixels.brightness = -3
    sent("1d4b02", "65ff0a", "000000")
    equal(pixels.brightness, 0)


def case_brightness_stops_at_1_and_sends_only_when_its_step_changes():
    pixels = strip(1, RGB)
    equal((pixels.brightness, pixels.max_brightness), (1, 1))
    pixels.fill(0x808080)
    pixels.brightness = 1.5
    equal(pixels.brightness, 1)
    pixels.brightness = 0.5
    pixels.brightness = 0.502  # 128.5 of 256
    sent("808080", "404040")


def case_slices_take_colours_or_flat_values_and_send_once():
    with SK68xx(PIN, 3, RGB) as pixels:
        pixels[0:2] = [1, 2, 3, 4, 5, 6]
        pixels[::2] = [0x0A0B0C, (13, 14, 15)]
        pixels[:] = bytes(range(9))
        sent("020103 050406 000000", "0b0a0c 050406 0e0d0f", "010002 040305 070608")
    forget()
    pixels = strip(2, RGBY)
    pixels[:] = bytearray(range(8))
    pixels[::-1] = [(1, 1, 1), (2, 2, 2, 2)]
    pixels[:] = b"\x05\x05\x05\x01\x02\x03"
    sent("01000203 05040607", "02020202 01010100", "05050500 02010300")


def case_the_length_of_a_slices_values_says_what_they_are():
    pixels = SK68xx(Recorder(), 2, RGBY)
    pixels[:] = (1, 2, 3, 4)
    pixels[1:1] = []
    equal(list(pixels), [(1, 2, 3, 4)] * 2)
    pixels[:] = b"\x05\x06"  # a colour for each pixel
    for values, words in (([], "0"), ([0x090909], "1"), (bytes(7), "7"), ((1,) * 5, "5")):
        refuses(ValueError, "or a single one, not " + words, assign, pixels, at[:], values)
    refuses(ValueError, "not an iterator", assign, pixels, at[:], iter([1, 2]))
    refuses(ValueError, "0 to 255", assign, pixels, at[:1], [1, 256, 3, 4])
    equal(list(pixels), [(0, 0, 5, 0), (0, 0, 6, 0)])


def case_a_bad_colour_index_or_slice_changes_nothing():
    pixels = strip(2, RGBY, brightness=0.5)
    pixels.fill((2, 4, 6))
    forget()
    for color in ((256, 0, 0), (0, -1, 0), (0, 0, 0, 256), (1, 2), "red", None, -1, 1 << 24):
        refuses(ValueError, "0 to 255", assign, pixels, 0, color)
        refuses(ValueError, "0 to 255", pixels.fill, color)
        refuses(ValueError, "0 to 255", assign, pixels, at[:], [0, color])
    for index in (2, -3):
        refuses(IndexError, "", assign, pixels, index, 0)
    refuses(TypeError, "", assign, pixels, 0.5, 0)
    refuses(ValueError, "2 colours", assign, pixels, at[:], [0])
    refuses(ValueError, "2 colours", assign, pixels, at[:], [1, 2, 3])
    refuses(ValueError, "0 to 255", assign, pixels, at[:], (256, 0, 0))
    sent()
    equal((list(pixels), pixels.brightness, pixels.auto_write), ([(2, 4, 6, 0)] * 2, 0.5, True))


def case_a_failed_constructor_leaves_the_pin_free():
    refuses(ValueError, RGBY, SK68xx, PIN, 1, "SK6812")
    for n in (0, -1, 65536, 1.5, "3"):
        refuses(ValueError, "1 to 65535", SK68xx, PIN, n, RGB)
    for limit in (NAN, -0.1):
        refuses(ValueError, "max_brightness", SK68xx, PIN, 1, RGB, max_brightness=limit)
        refuses(ValueError, "budget", SK68xx, PIN, 1, RGB, max_current=limit)
    refuses(ValueError, "45 mA", SK68xx, PIN, 100, RGB, max_current=44)
    digitalio.DigitalInOut(PIN).deinit()
    sent()


def case_deinit_blanks_once_and_frees_the_pin():
    for part, dark in ((RGB, "000000"), (RGBY, "00000000")):
        pixels = strip(1, part, auto_write=False)
        pixels.fill(0x102030)
        pixels.deinit()
        pixels.deinit()
        refuses(ValueError, "deinit", pixels.show)
        refuses(ValueError, "deinit", pixels.fill, 0)
        refuses(ValueError, "deinit", assign, pixels, 0, 0)
        assert repr(pixels).startswith("[(0, 0, 0")
        sent(dark)


def case_max_brightness_is_a_ceiling():
    pixels = strip(1, RGB, max_brightness=0.5)
    pixels[0] = (200, 100, 0)
    pixels.brightness = 0.25
    sent("326400", "193200")
    pixels.brightness = 1
    forget()
    pixels.max_brightness = 1
    sent("64c800")
    refuses(ValueError, "max_brightness", setattr, pixels, "max_brightness", NAN)
    equal((pixels[0], pixels.brightness, pixels.max_brightness), ((200, 100, 0), 1, 1))
    pixels.max_brightness = 0
    sent("000000")


def case_full_white_is_dimmed_before_the_first_byte_leaves():
    # 2 x 0.45 mA idle leaves 29.1 mA for 6 dies of 14.5 mA: 85.6 of 256, and
    # 255 at a level of 85 rounds down to 84.
    pixels = strip(2, RGB, max_current=30)
    pixels.fill(0xFFFFFF)
    sent("54" * 6)
    equal((pixels[0], pixels.brightness), ((255, 255, 255), 1))
    pixels[0] = 0
    pixels[1] = 0xFFFF00  # 29 mA fits
    pixels.max_current = 15  # 14.1 mA for 2 dies: level 124.5
    pixels.max_current = None
    sent("000000 aaaaaa", "000000 ffff00", "000000 7b7b00", "000000 ffff00")


def case_the_yellow_die_counts_at_its_own_current():
    # 10.29 - 0.29 leaves 10 mA for a die of 16.5 x 14.5 / 12 mA: 127.9 of 255.
    pixels = strip(1, RGBY, max_current=10.29)
    pixels[0] = (0, 0, 0, 255)
    sent("0000007f")
    near(pixels.current, 0.29 + 16.5 * 127 / 255)
    refuses(ValueError, "0.29 mA", setattr, pixels, "max_current", 0.2)
    near(pixels.max_current, 10.29)


def case_a_budget_of_just_the_idle_current_is_dark():
    strip(2, RGB, max_current=0.9).fill(0xFFFFFF)
    sent("00" * 6)


def case_current_is_that_of_the_frame_last_sent():
    pixels = SK68xx(Recorder(), 10, RGB, auto_write=False)
    pixels.fill(0xFFFFFF)
    near(pixels.current, 4.5)
    pixels.show()
    pixels.fill(0)
    near(pixels.current, 4.5 + 10 * 36)


def case_a_failed_write_keeps_brightness_and_auto_write():
    output = Recorder()
    pixels = SK68xx(output, 2, RGB, brightness=0.75, max_current=10)
    output.write = lambda buffer: 1 // 0
    refuses(ZeroDivisionError, "", pixels.fill, 0xFFFFFF)
    equal((pixels.brightness, pixels.auto_write), (0.75, True))


def case_frames_make_no_buffers():
    def show_for(n):
        pixels = SK68xx(Recorder(), n, part, brightness=0.5, max_current=pixel_ma and pixel_ma * n)
        pixels.fill(0xFFFFFF)
        return pixels.show

    for part in (RGB, RGBY):  # noqa: B007
        for pixel_ma in (None, 5):  # noqa: B007
            makes_no_buffer(show_for)


def case_a_subclass_keeps_true_white():
    class Lamp(SK68xx):
        def __init__(self, size):
            super().__init__(PIN, size, RGBY)

    lamp = keep(Lamp(1))
    assert isinstance(lamp, Lamp)
    lamp[0] = 0xFFFFFF
    sent("ffffff00")


def case_a_subclass_may_set_pixels_through_super():
    class Between(SK68xx):
        def __setitem__(self, index, value):
            super().__setitem__(-1 - index, value)

    class Mirror(Between):
        pass

    for part, dark, grey in ((RGB, "000000", "090909"), (RGBY, "00000000", "09090900")):
        with Mirror(PIN, 2, part) as mirror:
            if ON_FIRMWARE and hasattr(object, "__new__"):  # the native one has no name
                refuses(AttributeError, "__setitem__", assign, mirror, 0, 0x090909)
            else:
                mirror[0] = 0x090909
                refuses(IndexError, "", assign, mirror, 2, 0)
                mirror[1] = 0x090909
                sent(dark + grey, grey + grey)
        forget()


def case_a_users_own_profile_sets_order_and_currents():
    own = Profile("Own", "WBGR", typical_ma=(1, 2, 3, 40), max_ma=(2, 3, 4, 50), idle_ma=1)
    pixels = strip(2, own)
    pixels[0] = (255, 0, 0, 51)
    sent("330000ff 00000000")
    near(pixels.current, 2 + 1 + 8)
    pixels[0] = (1, 2, 3, 4)
    sent("04030201 00000000")
    equal(pixels[0], (1, 2, 3, 4))
