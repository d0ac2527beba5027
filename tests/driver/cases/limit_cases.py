# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Steady limits, a budget for each supply, and settings that apply, on every runtime."""

from recorder import Recorder
from rig import PIN, RGB, RGBY, assign, at, equal, forget, keep, near, refuses, sent, strip, to_hex

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_split import SplitOutput


def case_more_brightness_never_turns_a_strip_off():
    # 400 - 230.4 leaves 169.6 mA, and a drive of 1 on 1536 dies takes 87.3.
    output = Recorder()
    pixels = SK68xx(output, 512, RGB, max_current=400, brightness=0)
    pixels.fill(0xFFFFFF)
    for brightness in (0.01, 0.02, 0.5, 1):
        pixels.brightness = brightness
        equal((min(output.frame), max(output.frame)), (1, 1))


def case_a_rising_grey_reaches_the_budget_and_stays():
    # 50 - 13.5 leaves 36.5 mA for 90 dies of 14.5 mA: 7.1 of 255.
    for correction in (None, Correction()):
        output = Recorder()
        pixels = SK68xx(output, 30, RGB, max_current=50, correction=correction)
        for grey in range(0, 256, 3):
            pixels.fill((grey, grey, grey))
            equal(output.frame[0], min(grey, 7))


def case_dim_pixels_that_round_to_dark_leave_their_share_to_a_bright_one():
    # 45.65 - 5.85 leaves 39.8 mA for 3 dies of 14.5 mA: 233.3 of 255, less 1/32 at most.
    output = Recorder()
    SK68xx(output, 13, RGB, max_current=45.65)[:] = [0xFFFFFF] + [0x010101] * 12
    assert 226 <= output.frame[0] <= 233 and max(output.frame[3:]) == 0


def case_a_long_frame_is_added_up_whole():
    # 1100 pixels are more than a column of 256. 11,495 - 495 leaves 11,000 mA of 47,850: 58.6.
    output = Recorder()
    SK68xx(output, 1100, RGB, max_current=11495).fill(0xFFFFFF)
    assert 57 <= min(output.frame) == max(output.frame) <= 58


def case_the_tightest_supply_dims_the_whole_strip():
    # The first supply has 300 - 22.5 mA for 150 dies of 14.5 mA, which is 32.5 of 255.
    # The second has 1477.5 mA, which is 173.2.
    output = Recorder()
    pixels = SK68xx(output, 100, RGB, max_current=[(300, 50), (1500, 50)])
    pixels.fill(0xFFFFFF)
    assert 31 <= min(output.frame) == max(output.frame) <= 32
    pixels[:50] = [0] * 50
    assert 168 <= output.frame[-1] <= 173
    equal(pixels.max_current, [(300, 50), (1500, 50)])
    pixels.max_current = None
    equal(output.frame[-1], 255)


def case_a_supply_need_not_end_where_a_run_or_a_line_does():
    # The second supply has an RGB pixel and two RGBY ones: 1.03 mA idle, and 43.5 + 2 x 48.94 mA
    # when all their dies are lit. 14.3 mA of that is 25.8 of 255.
    lines = Recorder(), Recorder()
    output = SplitOutput(zip(lines, (3, 2)))
    chain = Chain(output, [(RGB, 2), (RGBY, 3)], max_current=[(99, 1), (15.33, 3), (99, 1)])
    chain.fill((255, 255, 255, 255))
    equal(to_hex(lines[0].frame + lines[1].frame), "19" * 18)


def case_bad_supplies_are_named_and_change_nothing():
    pixels = strip(4, RGB, max_current=[(9, 1), (20, 3)])
    for supplies, words in (
        ([(9, 1), (20, 2)], "max_current[1] is (20, 2). The supplies up to here have 3 pixels"),
        ([(9, 5), (20, 2)], "max_current[0] is (9, 5). The supplies up to here have 5 pixels"),
        ([(9, 1), (1.3, 3)], "max_current[1] is (1.3, 3). The budget must cover the idle 1.35"),
        ([(9, 4), (9, 0)], "max_current[1]"),
        ([(None, 4)], "max_current[0]"),
        ([(float("nan"), 4)], "max_current[0]"),
        ((500, 4), "(milliamps, pixels)"),
        ([], "[(2000, 4)]"),
    ):
        refuses(ValueError, words, setattr, pixels, "max_current", supplies)
    equal(pixels.max_current, [(9, 1), (20, 3)])
    sent()


def case_a_correction_can_be_set_and_taken_away():
    gamma = Correction(gamma=2.2)
    for make, fourth in (
        (lambda: strip(1, RGB), ""),
        (lambda: strip(1, RGBY), "00"),
        (lambda: strip(1, RGBY, bpp=3), "00"),
        (lambda: keep(Chain(PIN, [(RGBY, 1)])), "00"),
    ):
        with make() as pixels:
            pixels.brightness = 0.5
            pixels.fill((128, 128, 128))
            forget()
            equal(pixels.correction, None)
            pixels.correction = gamma  # 255 x (128 / 255) ** 2.2 is 56
            pixels.brightness = 1
            refuses(TypeError, "Correction or None", setattr, pixels, "correction", 2.2)
            assert pixels.correction is gamma
            pixels.correction = None
            sent("1c1c1c" + fourth, "383838" + fourth, "808080" + fourth)
            equal(pixels[0][:3], (128, 128, 128))
        forget()


def case_with_no_auto_write_a_setting_waits_for_show():
    pixels = strip(1, RGB, auto_write=False)
    pixels.fill(0x808080)
    pixels.brightness = 0.75
    pixels.max_brightness = 0.5
    pixels.max_current = 100
    pixels.correction = Correction(gains=(1, 1, 0))
    sent()
    pixels.show()
    sent("404000")


def case_a_refused_correction_changes_no_run():
    own = Profile("Own", "GRB", typical_ma=(1, 1, 1), max_ma=(1, 1, 1), idle_ma=0)
    output = Recorder()
    chain = Chain(output, [(RGB, 1), (own, 1)])
    refuses(ValueError, "red_nm", setattr, chain, "correction", Correction(white=3000))
    chain.fill(0xFFFFFF)
    equal((to_hex(output.frame), chain.correction), ("ff" * 6, None))


def case_use_yellow_set_later_leaves_a_given_fourth_alone():
    output = Recorder()
    pixels = SK68xx(output, 3, RGBY)
    pixels[:2] = [(255, 70, 0, 9), (255, 70, 0)]
    pixels.correction = Correction(use_yellow=True)
    pixels[2] = (255, 70, 0, 0)
    pixels.correction = Correction(use_yellow=True)
    equal((to_hex(output.frame[:4]), output.frame[8:]), ("46ff0009", output.frame[4:8]))
    assert output.frame[7] > 200


def case_each_setting_of_a_segment_applies_or_raises():
    chain = keep(Chain(PIN, [(RGB, 1), (RGBY, 3)], max_current=500))
    first, second = chain.segments
    chain.fill(0x808080)
    second.correction = Correction(gamma=2.2)
    first.max_brightness = 0.5
    second.write()
    dimmed = "404040" + "1c1c1c00" * 3
    sent("808080" + "80808000" * 3, "808080" + "38383800" * 3, dimmed, dimmed)
    near(first.current, 0.45 + 36 * 64 / 255)
    near(second.current, 3 * (0.29 + 24 * 28 / 255))
    refuses(AttributeError, "chain.max_current = [(", setattr, first, "max_current", 100)
    for name in ("n", "bpp", "byteorder", "profile", "pin", "current"):
        refuses(AttributeError, "", setattr, first, name, 1)
    equal((first.max_current, first.correction, first.pin), (500, None, chain.pin))


def case_a_segments_deinit_blanks_its_run():
    chain = keep(Chain(PIN, [(RGB, 1), (RGBY, 3)], auto_write=False))
    chain.fill(0x010203)
    with chain.segments[0]:
        pass
    chain.segments[1].deinit()
    chain.deinit()
    chain.segments[0].deinit()
    sent("000000" + "02010300" * 3, "00" * 15, "00" * 15)


def case_endless_colours_are_refused_at_once():
    def endless():
        while True:
            yield 1

    chain = Chain(Recorder(), [(RGB, 2), (RGBY, 2)])
    for pixels in (SK68xx(Recorder(), 2, RGBY), chain, chain.segments[0]):
        refuses(ValueError, "a list of 2 colours", assign, pixels, at[:2], endless())
        refuses(ValueError, "0 to 255", assign, pixels, at[:2], [endless(), endless()])
        for color in (endless(), range(1 << 28)):
            refuses(ValueError, "0 to 255", assign, pixels, 0, color)
            refuses(ValueError, "0 to 255", pixels.fill, color)


def case_a_budget_that_fits_full_white_exactly_dims_nothing():
    # From the datasheets: a dark pixel, and the most for three dies.
    for part, pixel_ma in ((RGB, 43.95), ("YS-SK6812-P4", 44.1), ("SKC6805MINI-RVA-005", 18.25)):
        for n in (1, 7, 30, 144, 300):
            for dither in (False, True):
                output = Recorder()
                pixels = SK68xx(output, n, part, max_current=n * pixel_ma, dither=dither)
                pixels.fill(0xFFFFFF)
                equal((part, n, min(output.frame)), (part, n, 255))
            assert pixels.profile.brightness_limit(n, n * pixel_ma) > 0.9999999


def case_a_setting_that_is_no_number_in_its_range_is_refused():
    pixels = strip(1, RGB, max_brightness=0.5, max_current=50)
    for bad in (50, 1.5, "50%", None):
        refuses(ValueError, "max_brightness", SK68xx, Recorder(), 1, RGB, max_brightness=bad)
        refuses(ValueError, "from 0 to 1", setattr, pixels, "max_brightness", bad)
    refuses(ValueError, "from 0 to 1", setattr, pixels, "brightness", "50%")
    refuses(ValueError, "number of mA", setattr, pixels, "max_current", "2A")
    pixels.fill(0xFF0000)
    sent("007f00")
