# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``bpp=3`` on a four-die part, the same on every runtime."""

from recorder import Recorder
from rig import RGBY, equal, makes_no_buffer, near, sent, strip, to_hex

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_split import SplitOutput


def case_it_is_an_rgb_strip_to_the_program():
    pixels = strip(2, RGBY, bpp=3)
    equal((pixels.bpp, pixels.byteorder, pixels.profile.bpp), (3, "GRB", 4))
    pixels.fill(0xFFFFFF)
    pixels[0] = (1, 2, 3, 255)
    pixels[:] = bytes(range(6))
    pixels.brightness = 0.5
    sent("ffffff00 ffffff00", "02010300 ffffff00", "01000200 04030500", "00000100 02010200")
    equal(list(pixels), [(0, 1, 2), (3, 4, 5)])
    pixels.deinit()
    sent("00" * 8)


def case_the_fourth_die_may_come_anywhere():
    figures = {"typical_ma": (1, 2, 3, 40), "max_ma": (2, 3, 4, 50), "idle_ma": 1}
    for order, wire in (("WBGR", "00030201"), ("GWRB", "02000103"), ("RGYB", "01020003")):
        output = Recorder()
        pixels = SK68xx(output, 2, Profile("Own", order, **figures), bpp=3, max_current=6)
        pixels.fill((1, 2, 3))
        equal(to_hex(output.frame), wire * 2)
        pixels.fill((0, 0, 255))  # 4 mA are left for two dies of 4 mA
        equal(sorted(output.frame), [0] * 6 + [127] * 2)


def case_the_limits_count_what_leaves():
    # 20.58 - 0.58 leaves 20 mA for 6 dies of 8 x 14.5 / 12 mA: 87.9 of 255.
    pixels = strip(2, RGBY, bpp=3, max_current=20.58)
    pixels.fill(0xFFFFFF)
    sent("57575700" * 2)
    near(pixels.current, 0.58 + 6 * 8 * 87 / 255)


def case_it_sends_what_four_values_would_with_no_fourth():
    yellow = Correction(gamma=2.2, white=3000, use_yellow=True)
    colors = [0xFF4600, 0xFFFFFF, 0x102030, 0xFFFF00] * 40
    outputs = Recorder(), Recorder()
    strips = [SK68xx(output, 160, RGBY, bpp=bpp) for output, bpp in zip(outputs, (3, 4))]
    for correction in (yellow, None, Correction(gamma=2.2), yellow):
        for budget in (None, 4000, [(4000, 150), (10, 10)]):
            for pixels in strips:
                pixels[:] = colors
                pixels.correction = correction
                pixels.max_current = budget
            narrow, wide = [output.frame for output in outputs]
            assert max([abs(one - other) for one, other in zip(narrow, wide)]) <= 1
            equal(narrow[3] > 0, correction is yellow)


def case_pixels_that_were_read_back_keep_their_yellow():
    output = Recorder()
    pixels = SK68xx(output, 2, RGBY, bpp=3, correction=Correction(use_yellow=True))
    pixels[0] = (255, 70, 0)
    pixels[1:] = pixels[:-1]
    assert output.frame[3] == output.frame[7] > 200
    pixels[0] = (255, 70, 0, 0)  # the fourth is dropped, as on any RGB strip
    equal(output.frame[3], output.frame[7])


def case_a_subclass_and_a_split_strip_take_it_too():
    class Mirrored(SK68xx):
        def _transmit(self, buffer):
            super()._transmit(buffer[3:] + buffer[:3])

    first, second = Recorder(), Recorder()
    pixels = Mirrored(SplitOutput([(first, 1), (second, 1)]), 2, RGBY, bpp=3, brightness=0.5)
    pixels[0] = 0x080808
    equal((to_hex(first.frame), to_hex(second.frame)), ("00000000", "04040400"))


def case_widening_makes_no_buffer():
    makes_no_buffer(lambda n: SK68xx(Recorder(), n, RGBY, bpp=3, brightness=0.5).show)
