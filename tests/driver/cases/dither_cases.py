# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``dither``, the same on every runtime. test_light.py holds it to an exact model."""

from recorder import Recorder, Repeater
from rig import RGB, RGBY, equal, makes_no_buffer, near, refuses, sent, strip, to_hex

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

N = 24
WHITE = 0xFFFFFF
RGBW = Profile("RGBW", "GRBW", typical_ma=(12, 12, 12, 18), max_ma=(15, 15, 15, 22), idle_ma=1)
MAX_MA = {3: (14.5, 14.5, 14.5), 4: (9.6667, 9.6667, 9.6667, 19.9375)}  # from the datasheets


class Subclass(SK68xx):
    def _transmit(self, buffer):
        super()._transmit(bytearray(buffer))


KINDS = (
    (lambda output, **options: SK68xx(output, N, RGB, **options), [3] * N),
    (lambda output, **options: SK68xx(output, N, RGBY, **options), [4] * N),
    (lambda output, **options: SK68xx(output, N, RGBY, bpp=3, **options), [4] * N),
    (lambda output, **options: Subclass(output, N, RGB, **options), [3] * N),
    (
        lambda output, **options: Chain(output, [(RGB, 9), (RGBY, 15)], **options),
        [3] * 9 + [4] * 15,
    ),
)


def each_kind(frames, **options):
    for make, widths in KINDS:
        output = Repeater(frames)
        yield make(output, **options), output, widths


def has_drives(output, widths, exact):
    """Every byte is one of green, red and blue rounded, and each frame is right on average."""
    for frame in output.cycle:
        sums, start = [0, 0, 0], 0
        for width in widths:
            for die in range(3):
                assert abs(frame[start + die] - exact[die]) < 1, (to_hex(frame), exact)
                sums[die] += frame[start + die]
            assert width == 3 or frame[start + 3] == 0
            start += width
        for total, drive in zip(sums, exact):
            near(total / N, drive, 2.5 / N + 0.02)


def case_dim_light_is_right_on_average():
    for frames in (1, 4):
        for pixels, output, widths in each_kind(frames, dither=True, brightness=0.01):
            pixels.fill((255, 130, 40))
            has_drives(output, widths, (1.3, 2.55, 0.4))
            equal(len(output.cycle), frames)
            pixels.correction = Correction(gamma=2, gains=(1, 0.5, 1))
            has_drives(output, widths, (0.3314, 2.55, 0.0627))
            equal(pixels[0][:3], (255, 130, 40))


def case_a_whole_drive_stays_whole_and_is_sent_once():
    for pixels, output, widths in each_kind(8, dither=True):
        for brightness, color, exact in (
            (1, (255, 1, 0), (1, 255, 0)),
            (0.2, (255, 5, 200), (1, 51, 40)),
            (0.37, 0, (0, 0, 0)),
            (0, 0xFFFFFF, (0, 0, 0)),
        ):
            pixels.brightness = brightness
            pixels.fill(color)
            has_drives(output, widths, exact)
            equal(len(output.cycle), 1)


def case_the_bytes_reach_the_pin():
    pixels = strip(4, RGB, dither=True, brightness=0.5)
    pixels.fill((1, 2, 255))  # the marks are 0.5, 0.88, 0.26 and 0.65
    sent("010180 010180 01007f 010180")


def case_it_can_be_changed_later():
    for pixels, output, widths in each_kind(2, correction=Correction(gamma=2), brightness=0.5):
        pixels.fill((48, 24, 255))  # squared: 9.035, 2.259, 255
        plain = output.cycle
        equal((pixels.dither, plain[0][:3]), (False, bytes((1, 5, 128))))
        for mode, frames in (("space", 1), (True, 2)):
            pixels.dither = mode
            has_drives(output, widths, (1.129, 4.518, 127.5))
            equal((pixels.dither, len(output.cycle)), (mode, frames))
        pixels.dither = False
        equal(output.cycle, plain)


def case_with_no_auto_write_a_change_sends_nothing():
    for pixels, output, _ in each_kind(2, auto_write=False):
        pixels.dither = True
        pixels.brightness = 0.3
        equal(output.count, 0)


def case_a_small_change_of_brightness_is_sent():
    output = Repeater(8)
    pixels = SK68xx(output, N, RGB, brightness=0.001, dither=True)
    pixels.fill(0xFFFFFF)
    pixels.brightness = 0.002  # both are level 0 of 256
    near(sum(output.means()) / (3 * N), 0.51, 0.03)


def case_any_other_value_is_refused():
    words = 'False, True or "space"'
    for bad in (None, 0, 1, "time", "SPACE", 0.5, [True]):
        refuses(ValueError, words, SK68xx, Recorder(), 1, RGB, dither=bad)
        refuses(ValueError, words, Chain, Recorder(), [(RGB, 1)], dither=bad)
        pixels = SK68xx(Recorder(), 1, RGB, dither="space")
        refuses(ValueError, words, setattr, pixels, "dither", bad)
        equal(pixels.dither, "space")


def case_each_run_keeps_its_own_correction():
    output = Repeater(8)
    chain = Chain(output, [(RGB, 1), (RGBY, 1)], brightness=0.1)
    chain.segments[1].correction = Correction(gains=(0.5, 0.5, 0.5, 0.25))
    chain.fill((25, 25, 25, 30))
    chain.segments[0].dither = True
    equal(chain.dither, True)
    equal(output.means(), [2.5, 2.5, 2.5, 1.25, 1.25, 1.25, 0.75])


def case_the_fourth_die_takes_fractions_too():
    for bpp in (3, 4):
        output, correction = Repeater(8), Correction(gamma=2, use_yellow=True)
        pixels = SK68xx(output, 2, RGBW, bpp=bpp, correction=correction, dither=True)
        for _ in range(2):  # the first frame's fourth must not linger
            pixels.fill((24, 16, 8))  # squared: 2.259, 1.004, 0.251
            for mean, exact in zip(output.means(), (0.753, 2.008, 0, 0.251) * 2):
                near(mean, exact, 0.125)


def case_both_limits_hold_in_every_frame():
    for budget in (150, [(75, 12), (75, 12)]):
        for pixels, output, widths in each_kind(4, dither=True, max_current=budget):
            pixels.fill((255, 200, 90))
            weights = sum([MAX_MA[width] for width in widths], ())
            idle = sum([0.45 if width == 3 else 0.29 for width in widths])
            for frame in output.cycle:
                drawn = sum([ma * drive for ma, drive in zip(weights, frame)]) / 255
                assert 110 < idle + drawn <= 150.001, drawn
            for ceiling, top in ((0.01, 2), (0.2, 51)):
                pixels.max_current, pixels.max_brightness = None, ceiling
                equal(max(map(max, output.cycle)), top)


def case_current_is_that_of_the_last_frame():
    output = Repeater(2)
    pixels = SK68xx(output, 1, RGB, brightness=0.5, dither=True)
    pixels.fill((255, 255, 255))
    near(pixels.current, 0.45 + 12 * sum(output.frame) / 255, 0.001)
    pixels.deinit()
    equal(output.cycle, [bytes(3)])


def case_a_frame_makes_no_buffer():
    def show_for(n):
        pixels = SK68xx(Recorder(), n, RGBY, bpp=3, brightness=0.3, dither=True, **options)
        pixels.fill(0x808080)
        return pixels.show

    for options in ({}, {"correction": Correction(gamma=2.2), "max_current": 5000}):  # noqa: B007
        makes_no_buffer(show_for, 64, 192)  # both take the same way, in one block


def case_a_ceiling_gives_the_hue_that_brightness_does():
    cycles = []
    for options in ({"max_brightness": 0.007}, {"brightness": 1 / 255}):  # the whole step below
        output, warm = Repeater(8), Correction(white=2700)
        SK68xx(output, N, RGB, correction=warm, dither=True, **options).fill(WHITE)
        cycles.append(output.cycle)
    equal(cycles[0], cycles[1])
    green, red, _ = output.means()[:3]
    assert green < 0.7 and red == 1


def case_a_budget_just_above_idle_gives_some_light():
    output = Recorder()
    SK68xx(output, 600, RGB, max_current=271, dither=True).fill(WHITE)
    assert 0.5 < sum(output.frame) * 14.5 / 255 <= 1


def case_at_the_budget_more_brightness_changes_no_byte():
    output = Repeater(8)
    pixels = SK68xx(output, N, RGB, brightness=0.17, max_current=100, dither=True)
    pixels.fill(WHITE)
    first = output.cycle
    for pixels.brightness in (0.171, 0.2, 0.33, 0.7, 1):
        equal(output.cycle, first)
