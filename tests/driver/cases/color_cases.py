# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Correction`, the same on every runtime. test_color_model.py checks the optics."""

import digitalio
from recorder import Recorder
from rig import PIN, RGB, RGBY, assign, equal, near, refuses, sent, strip, to_hex

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

RGBW = Profile("RGBW", "GRBW", typical_ma=(12, 12, 12, 18), max_ma=(15, 15, 15, 22), idle_ma=1)


def case_gamma_comes_before_brightness_and_reads_back_unchanged():
    pixels = strip(1, RGB, correction=Correction(gamma=2))
    pixels[0] = (128, 255, 16)  # squared: 64.25, 255, 1.004
    pixels.brightness = 0.5
    pixels[0] = (0, 128, 0)
    sent("ff4001", "802001", "200000")
    equal((pixels[0], pixels.brightness), ((0, 128, 0), 0.5))


def case_gains_scale_each_die():
    strip(1, RGBY, correction=Correction(gains=(1, 0.4, 0.2, 0.6))).fill((255, 255, 255, 255))
    sent("66ff3399")


def case_a_drive_that_is_exactly_half_way_is_rounded_up():
    output = Recorder()
    pixels = SK68xx(output, 256, RGB, correction=Correction(gains=(0.25, 0.8, 0.5)))
    pixels.blit(bytes([value // 3 for value in range(768)]))
    for value in range(256):
        exact = ((value * 8 + 5) // 10, (value + 2) // 4, (value + 1) // 2)
        equal(tuple(output.frame[value * 3 : value * 3 + 3]), exact)


def case_a_gain_of_0_turns_a_die_off():
    strip(1, RGB, correction=Correction(gains=(1, 0, 0))).fill(0xFFFFFF)
    sent("00ff00")


def case_a_white_point_leaves_the_yellow_die_dark():
    output = Recorder()
    SK68xx(output, 1, RGBY, correction=Correction(white=2700)).fill(0xFFFFFF)
    green, red, blue, yellow = output.frame
    assert red == 255 > green > blue > yellow == 0


def case_limits_count_the_corrected_bytes():
    # Uncorrected, this would draw 43.95 mA at most; corrected, 0.45 + 3 x 14.5 x 0.4 = 17.85.
    pixels = strip(1, RGB, max_current=18, correction=Correction(gains=(0.4, 0.4, 0.4)))
    pixels.fill(0xFFFFFF)
    near(pixels.current, 0.45 + 36 * 0.4)
    pixels.max_current = 9.2
    sent("666666", "333333")


def case_use_yellow_leaves_pure_colours_and_a_fourth_die_that_is_lit():
    pixels = strip(1, RGBY, correction=Correction(use_yellow=True))
    for color in (0xFF0000, (0, 255, 0), 0x0000FF, (255, 200, 0, 9)):
        pixels[0] = color
    sent("00ff0000", "ff000000", "0000ff00", "c8ff0009")


def case_use_yellow_renders_amber_with_the_yellow_die():
    output = Recorder()
    pixels = SK68xx(output, 2, RGBY, correction=Correction(use_yellow=True))
    pixels.fill((255, 70, 0, 0))
    pixels[1] = (255, 70, 0)  # the same stored bytes
    equal(output.frame[:4], output.frame[4:])
    amber = bytes(output.frame[4:])
    assert amber[3] > 200 and max(amber[:3]) < 20
    pixels.fill(0xFF4600)
    equal((bytes(output.frame), pixels[0]), (amber * 2, (255, 70, 0, 0)))
    refuses(IndexError, "", assign, pixels, -3, (0, 0, 0, 1))
    pixels.show()
    equal(bytes(output.frame), amber * 2)


def case_pixels_that_are_read_back_and_rotated_keep_their_yellow():
    output = Recorder()
    pixels = SK68xx(output, 3, RGBY, correction=Correction(use_yellow=True))
    pixels.fill(0xFFFFFF)
    before = bytes(output.frame)
    pixels[:] = pixels[-1:] + pixels[:-1]
    equal((bytes(output.frame), before[3] > 200), (before, True))


def case_equal_gains_only_dim_the_yellow_die():
    for gains, wire in ((None, "3a0000f3"), ((0.1,) * 4, "06000018"), ((0.1,) * 3, "06000018")):
        output, correction = Recorder(), Correction(gains=gains, use_yellow=True)
        SK68xx(output, 1, RGBY, correction=correction).fill((255, 128, 0))
        equal(to_hex(output.frame), wire)


def case_a_dim_warm_white_keeps_its_colour():
    pixels = strip(1, RGB, brightness=0.05, correction=Correction(gamma=2.2, white=2700))
    pixels.fill(0xFFFFFF)
    pixels.brightness = 0.01
    sent("070d01", "010300")


def case_on_rgbw_the_common_part_moves_to_the_white_die():
    pixels = strip(1, RGBW, correction=Correction(use_yellow=True))
    pixels[0] = (200, 100, 50)
    pixels.fill(0xFFFFFF)
    sent("32960032", "000000ff")


def case_gains_also_set_how_much_the_white_die_takes():
    output = Recorder()
    for gains, wire in (
        ((0.5, 0.5, 0.5, 1), "000000ff"),  # the white die stands for the corrected white
        ((1, 1, 1, 0), "ffffff00"),
    ):
        SK68xx(output, 1, RGBW, correction=Correction(gains=gains, use_yellow=True)).fill(0xFFFFFF)
        equal(to_hex(output.frame), wire)
    nearly_no_blue = Correction(gains=(1, 1, 0.01), use_yellow=True)
    SK68xx(output, 1, RGBW, correction=nearly_no_blue).fill(0xFFFF00)
    equal(to_hex(output.frame), "000000ff")


def case_a_white_point_needs_each_die_to_lie_from_440_to_640_nm():
    def make(**changes):
        figures = {"typical_ma": (1, 1, 1), "max_ma": (1, 1, 1), "idle_ma": 0}
        for die, nm in (("red", 640), ("green", 520), ("blue", 440)):
            figures[die + "_nm"], figures[die + "_mcd"] = (nm, nm), (100, 100)
        part = Profile("Own", "RGB", **dict(figures, **changes))
        return SK68xx(output, 1, part, correction=Correction(white=6500))

    output = Recorder()
    make().fill(0xFFFFFF)
    red, green, blue = output.frame
    assert green == 255 > red > blue > 0  # as most of white's luminance is green
    for name, bad in (("red_nm", (641, 641)), ("blue_nm", (439, 439)), ("green_mcd", None)):
        refuses(ValueError, name, make, **{name: bad})


def case_nonsense_is_refused():
    for gamma in (0, -1, 10.5, float("nan"), float("inf"), (2.2, 2, 2.4), "5", None):
        refuses(ValueError, "gamma", Correction, gamma=gamma)
    for white in (100, 1e6, float("nan"), "warm"):
        refuses(ValueError, "kelvin", Correction, white=white)
    for gains in (0.5, (1, 1), (1, 1, 2), (0, 0, 0), (1, -1, 1), "111", range(10**9)):
        refuses(ValueError, "gains", Correction, gains=gains)
    refuses(ValueError, "fourth die", SK68xx, PIN, 1, RGB, correction=Correction(use_yellow=True))
    refuses(ValueError, "red_nm", SK68xx, PIN, 1, RGBW, correction=Correction(white=6500))
    digitalio.DigitalInOut(PIN).deinit()
