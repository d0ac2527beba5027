# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The limits and the settings hold, whatever a subclass, a bad value or an error does."""

from recorder import Recorder
from rig import RGB, RGBY, assign, at, equal, makes_no_buffer, refuses, to_hex

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx

NAN = float("nan")
MAX_MA = {3: (14.5, 14.5, 14.5), 4: (9.6667, 9.6667, 9.6667, 19.9375)}  # from the datasheets


class FancyColor:
    """Like FancyLED's CRGB: three floats from 0 to 1, and pack()."""

    def __len__(self):
        return 3

    def __getitem__(self, index):
        return (1.0, 0.0, 0.0)[index]

    def pack(self):
        return 0xFF0000


class Interrupting:
    """Colours whose reading is interrupted, as by Ctrl-C, after some steps."""

    def __init__(self, steps):
        self.steps = steps

    def __len__(self):
        return 4

    def __getitem__(self, index):
        self.steps -= 1
        if self.steps < 0:
            raise KeyboardInterrupt
        return [0x010101, 0x020202, 3, 0x040404][index]


def each_kind(base=SK68xx, chain=Chain, **options):
    """Strips and chains of four pixels, each with its output and the width of each pixel."""
    for correction in (None, Correction(gamma=1.0)):
        for part, widths in ((RGB, [3] * 4), (RGBY, [4] * 4), (None, [3, 4, 4, 4])):
            output = Recorder()
            if part:
                pixels = base(output, 4, part, correction=correction, **options)
            else:
                pixels = chain(output, [(RGB, 1), (RGBY, 3)], correction=correction, **options)
            yield pixels, output, widths


def checked_kinds():
    """Those whose every colour passes through our Python code, on any runtime."""
    return [kind for kind in each_kind() if 4 in kind[2]]


def worst_ma(frame, widths):
    currents = sum([MAX_MA[width] for width in widths], ())
    idle = sum([0.45 if width == 3 else 0.29 for width in widths])
    return idle + sum([ma * drive for ma, drive in zip(currents, frame)]) / 255


def hooked(edit, **options):
    """Each kind, as a subclass whose _transmit passes on ``edit(buffer)``."""

    class Strip(SK68xx):
        def _transmit(self, buffer):
            super()._transmit(edit(buffer))

    class Line(Chain):
        def _transmit(self, buffer):
            super()._transmit(edit(buffer))

    return each_kind(Strip, Line, **options)


def reversed_copy(buffer):
    return bytearray(reversed(buffer))


def editable(buffer):
    return bytearray(buffer) if type(buffer) is bytes else buffer  # as before CircuitPython 9.2


def turn_white(buffer):
    buffer = editable(buffer)
    for place in range(len(buffer)):
        buffer[place] = 255
    return buffer


def mask_all_but_one(buffer):
    buffer = editable(buffer)
    for place in range(3, len(buffer)):
        buffer[place] = 0
    return buffer


def case_a_subclasss_copy_is_sent_with_brightness_applied_once():
    for pixels, output, _ in hooked(reversed_copy, brightness=0.5):
        pixels[0] = (20, 40, 60)
        equal(bytes(output.frame).lstrip(b"\0")[:3], bytes((30, 10, 20)))
        equal(output.frame[0], 0)


def case_whatever_a_subclass_sends_is_within_both_limits():
    for edit in (reversed_copy, turn_white, mask_all_but_one):
        for pixels, output, widths in hooked(edit, max_current=20):
            for _ in range(2):
                pixels.fill((255, 255, 255, 40))
                assert 18 < worst_ma(output.frame, widths) <= 20.001, output.frame
            pixels.max_current = None
            pixels.max_brightness = 0.25
            equal(max(output.frame), 63)


def case_a_subclass_that_sends_from_show_is_limited_too():
    class Flash(SK68xx):
        def show(self):
            self._transmit(bytearray(b"\xff" * 6))

    output = Recorder()
    Flash(output, 2, RGB, max_current=20).show()
    assert 19 < worst_ma(output.frame, [3, 3]) <= 20


def case_a_frame_of_another_length_is_refused():
    for pixels, output, _ in hooked(lambda buffer: buffer + b"\xff"):
        refuses(ValueError, "A frame must be", pixels.show)
        equal(output.count, 0)


def case_deinit_darkens_whatever_a_subclass_does():
    for pixels, output, _ in hooked(turn_white):
        pixels.show()
        pixels.deinit()
        equal(max(output.frame), 0)


def case_a_subclass_may_use_the_obvious_private_names():
    names = "_map _index _colors _frame _output _buffer _pixels _brightness _offset _level _put"

    def claim(pixels):
        for name in names.split():
            setattr(pixels, name, "mine")

    class Strip(SK68xx):
        pass

    for pixels, output, _ in each_kind(Strip, max_current=500, brightness=0.5):
        claim(pixels)
        pixels.fill(0x020202)
        pixels[0] = (2, 4, 6)
        pixels[1:] = [0] * 3
        equal(bytes(output.frame).rstrip(b"\0"), b"\x02\x01\x03")
        equal((pixels[0][:3], pixels.brightness, pixels._frame), ((2, 4, 6), 0.5, "mine"))


def case_a_brightness_that_is_no_number_changes_nothing():
    for auto_write in (True, False):
        for pixels, output, _ in each_kind(brightness=0.5, auto_write=auto_write):
            pixels.fill(0xFFFFFF)
            pixels.show()
            refuses(ValueError, "0 to 1", setattr, pixels, "brightness", NAN)
            refuses(ValueError, "0 to 1", setattr, pixels, "brightness", "1")
            equal((pixels.brightness, pixels.auto_write), (0.5, auto_write))
            pixels.deinit()
            equal(max(output.frame), 0)
    refuses(ValueError, "0 to 1", SK68xx, Recorder(), 1, RGB, brightness=NAN)


def case_an_interrupt_in_a_slice_or_a_frame_changes_no_setting():
    for pixels, output, _ in checked_kinds():
        pixels.brightness = 0.75
        pixels.max_current = 30
        for steps in range(8):
            pixels.fill(0xFFFFFF)
            refuses(KeyboardInterrupt, "", assign, pixels, at[:], Interrupting(steps))
            equal((pixels.brightness, pixels.auto_write), (0.75, True))
            pixels[0] = 0
            equal(output.frame[0], 0)
            pixels.fill(0)
            equal(max(output.frame), 0)


def case_an_interrupt_in_a_slice_leaves_no_grey_on_the_yellow_die():
    pixels = SK68xx(Recorder(), 4, RGBY)
    for steps in range(12):
        pixels.fill(0)
        try:
            pixels[:] = Interrupting(steps)
        except KeyboardInterrupt:
            pass
        equal([color[3] for color in pixels], [0] * 4)
    equal(pixels[3], (4, 4, 4, 0))


def case_bools_and_floats_near_the_ends_are_taken():
    for pixels, _, _ in checked_kinds():
        pixels[:] = [(9, 9, 0), (True, 0, 0), (-0.4, 3, 255.6), (0, 0, 0, True)]
        equal([color[:3] for color in pixels], [(9, 9, 0), (1, 0, 0), (0, 3, 255), (0, 0, 0)])
        pixels[0] = (-0.4, 3, 255.6)
        equal((pixels[0][:3], pixels[3][3], pixels.auto_write), ((0, 3, 255), 1, True))
        for color in ((-1.0, 0, 0), (256.0, 0, 0), (NAN, 0, 0), (0, 0, 0, 1.5), "123", NAN):
            refuses(ValueError, "0 to 255", assign, pixels, at[:2], [0, color])
        refuses(ValueError, "0 to 255", assign, pixels, 0, (0, NAN, 0))
        equal(pixels[0][:3], (0, 3, 255))


def case_an_unpacked_fancyled_colour_names_pack():
    for pixels, _, _ in each_kind():
        refuses(ValueError, "pack()", pixels.fill, FancyColor())
    for pixels, output, _ in checked_kinds():
        refuses(ValueError, "pack()", assign, pixels, 0, FancyColor())
        refuses(ValueError, "pack()", assign, pixels, at[:2], [FancyColor()] * 2)
        for count in (1, 2, 3):
            refuses(ValueError, "pack()", assign, pixels, at[:count], FancyColor())
        equal(output.count, 0)


def case_one_colour_fills_a_slice_unless_it_has_another_meaning():
    for pixels, output, _ in checked_kinds():
        pixels[::2] = 0x282828
        pixels[1::2] = (1, 2, 3)
        equal([color[:3] for color in pixels], [(40, 40, 40), (1, 2, 3)] * 2)
        equal((pixels[2][3], output.count), (0, 2))
        pixels[1:] = (1, 2, 3)  # three pixels, so three colours
        equal([color[:3] for color in pixels[1:]], [(0, 0, 1), (0, 0, 2), (0, 0, 3)])
        pixels[2:2] = 5


def case_greys_in_a_long_slice_stay_off_the_yellow_die():
    output = Recorder()
    pixels = SK68xx(output, 6, RGBY)
    pixels[::-1] = [0x010101, (2, 2, 2), 0, 0x030405, (6, 6, 7), [8, 8, 8]]
    wire = "08080800 06060700 04030500 00000000 02020200 01010100"
    equal(to_hex(output.frame), wire.replace(" ", ""))
    pixels[:2] = [(1, 1, 1, 0), 0x020202]
    equal((pixels[:2], output.count), (((1, 1, 1, 0), (2, 2, 2, 0)), 2))


def case_flat_bytes_cross_the_joints_of_a_chain():
    chain = Chain(Recorder(), [(RGB, 2), (RGBY, 1), (RGB, 1)])
    chain[1:] = bytes(range(9))
    equal(list(chain), [(0, 0, 0), (0, 1, 2), (3, 4, 5, 0), (6, 7, 8)])
    chain[:3] = memoryview(bytes(range(12)))
    equal(list(chain), [(0, 1, 2), (4, 5, 6), (8, 9, 10, 11), (6, 7, 8)])


def case_slices_and_pixels_make_no_buffers():
    def write_for(n):
        pixels, values = SK68xx(Recorder(), n, RGBY, auto_write=False), values_for(n)
        return lambda: assign(pixels, at[:], values)

    for values_for in (  # noqa: B007
        lambda n: bytes(n * 3),
        lambda n: bytes(n * 4),
        lambda n: [0x010101] * n,
        lambda n: [0x010203] * (n - 1) + [0x010101],
        lambda n: [(1, 2, 3)] * n,
    ):
        makes_no_buffer(write_for)


def case_neopixels_keywords_are_explained():
    refuses(TypeError, "in place of pixel_order", SK68xx, Recorder(), 8, RGBY, pixel_order="GRB")
    for options in ({"pixel_order": "GRB"}, {"bpp": 3}, {"bpp": 4}):
        refuses(TypeError, "in place of pixel_order", SK68xx, Recorder(), 8, **options)
        refuses(TypeError, "place of", Chain, Recorder(), [(RGBY, 1)], **options)
    for part, bpp in ((RGB, 4), (RGBY, 5), (RGBY, 0), (RGBY, "3")):
        refuses(ValueError, "leave it out", SK68xx, Recorder(), 8, part, bpp=bpp)
    equal([SK68xx(Recorder(), 8, part, bpp=bpp).bpp for part, bpp in ((RGB, 3), (RGBY, 4))], [3, 4])


class Flaky(Recorder):
    failures = 0
    is_free = False

    def write(self, buffer):
        if self.failures:
            self.failures -= 1
            raise KeyboardInterrupt
        super().write(buffer)

    def deinit(self):
        self.is_free = True


def case_the_output_is_released_only_once_the_strip_is_dark():
    for failures in (1, 2):
        output = Flaky()
        pixels = SK68xx(output, 1, RGB, brightness=0.5)
        pixels.fill(0xFF0000)
        before, output.failures = pixels.current, failures
        refuses(KeyboardInterrupt, "", pixels.deinit)
        is_lit = failures == 2
        equal((any(output.frame), pixels.current == before), (is_lit, is_lit))
        equal(output.is_free, not is_lit)
        pixels.deinit()
        equal((any(output.frame), output.is_free), (False, True))
