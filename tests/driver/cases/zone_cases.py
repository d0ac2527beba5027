# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Zone`, the same on every runtime. test_light.py holds its light to an exact model."""

from recorder import Recorder, Repeater
from rig import RGB, RGBY, assign, at, equal, makes_no_buffer, refuses, sent, strip, to_hex

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
from sk68xx_zone import Zone

N = 8
KINDS = (
    lambda output, **options: SK68xx(output, N, RGB, **options),
    lambda output, **options: SK68xx(output, N, RGBY, **options),
    lambda output, **options: SK68xx(output, N, RGBY, bpp=3, **options),
    lambda output, **options: Chain(output, [(RGB, 3), ("YS-SK6812-P4", 5)], **options),
    lambda output, **options: Chain(output, [(RGB, 3), (RGBY, 4), (RGB, 1)], **options),
)
PLACES = (range(2, 6), range(7, -1, -2), range(0, 8, 2), [6, 0, 1, 4])
COLORS = [(1, 2, 3), (9, 9, 9), (4, 5, 6), (255, 0, 7)]
FLAT = bytes(sum(COLORS, ()))


def each_zone(**options):
    for make in KINDS:
        for places in PLACES:
            output = Repeater(2)
            pixels = make(output, **options)
            yield Zone(pixels, places), pixels, output, places


def widths_of(pixels):
    runs = pixels.profile.runs or [(pixels.profile, N)]
    return [part.bpp for part, count in runs for _ in range(count)]


def pixels_in(frame, pixels):
    rest = iter(frame)
    return [[next(rest) for _ in range(width)] for width in widths_of(pixels)]


def case_each_way_of_writing_reaches_its_pixels_alone_in_one_frame():
    writes = (
        (lambda zone: assign(zone, -3, 0x090909), [None, COLORS[1], None, None]),
        (lambda zone: assign(zone, at[:], COLORS), COLORS),
        (lambda zone: assign(zone, at[:], FLAT), COLORS),
        (lambda zone: assign(zone, at[::-2], COLORS[:2]), [None, COLORS[1], None, COLORS[0]]),
        (lambda zone: assign(zone, at[2:2], []), [None] * 4),
        (lambda zone: zone.blit(FLAT[3:9], 1), [None] + COLORS[1:3] + [None]),
        (lambda zone: zone.fill(0x090909), [COLORS[1]] * 4),
    )
    for zone, pixels, output, places in each_zone():
        for write, colors in writes:
            pixels.fill((0, 0, 1))
            expected, before = [(0, 0, 1)] * N, output.count
            for place, color in zip(places, colors):
                expected[place] = color or (0, 0, 1)
            write(zone)
            equal([pixel[:3] for pixel in pixels], expected)
            on_wire = [(p[1], p[0], p[2], sum(p[3:])) for p in pixels_in(output.frame, pixels)]
            equal(on_wire, [color + (0,) for color in expected])
            equal((list(zone), output.count - before), ([pixels[place] for place in places], 1))
        equal((zone[1:3], zone[-1]), (tuple(list(zone)[1:3]), pixels[places[-1]]))
        equal((zone.n, len(zone), zone.bpp), (4, 4, max(map(len, zone))))


def case_a_fourth_value_reaches_the_pixels_that_have_one():
    output = Recorder()
    zone = Zone(Chain(output, [(RGB, 1), (RGBY, 1)]), [1, 0])
    for write in (zone.fill, lambda color: zone.blit(bytes(color * 2), width=4)):
        zone.fill(0)
        write((1, 2, 3, 4))
        equal(to_hex(output.frame), "020103" + "02010304")


def case_bad_data_changes_nothing():
    for zone, pixels, output, places in each_zone():
        refuses(IndexError, "0 to 3", assign, zone, 4, 1)
        refuses(IndexError, "0 to 3", lambda zone=zone: zone[-5])
        refuses(IndexError, "among 4", zone.blit, FLAT, 1)
        backwards = at[::-1] if places[1] > places[0] else at[:]  # the firmware checks no colour
        refuses(ValueError, "0 to 255", assign, zone, backwards, [1, 2, 3, -1])
        refuses(ValueError, "0 to 1", setattr, zone, "brightness", "dim")
        equal((sum(map(sum, pixels)), output.count, zone.brightness), (0, 0, 1))


def case_bad_places_are_named_with_their_cure():
    pixels = SK68xx(Recorder(), N, RGB)
    for kind, words, wrong in (
        (IndexError, "from 0 to 7", ([8], [-1], range(9), range(10**9), range(3, -2, -1))),
        (ValueError, "each place once", ([1, 2, 1], [0] * 1000)),
        (ValueError, "a pixel or more", ([], range(0), range(4, 2))),
        (TypeError, "whole number", ([1.0], ["1"], "12", [True, False], [(0, 1)], [None])),
        (TypeError, "a range or a list", (3, None)),
    ):
        for places in wrong:
            refuses(kind, words, Zone, pixels, places)
    refuses(TypeError, "needs a Chain or", Zone, [0] * N, [0])


def case_on_a_plain_strip_a_level_scales_the_bytes_as_brightness_does():
    for zone, pixels, output, places in each_zone(brightness=0.5):
        pixels.fill((255, 100, 7, 9))
        expected = pixels_in(output.frame, pixels)
        for place in places:
            expected[place] = [drive * 76 >> 8 for drive in expected[place]]
        zone.brightness = 0.3
        equal((pixels_in(output.frame, pixels), zone.brightness), (expected, 0.3))
        equal((zone[0][:3], pixels.brightness), ((255, 100, 7), 0.5))


def case_a_level_reaches_the_pin():
    pixels = strip(2, RGB)
    pixels.fill(0x804020)
    zone = Zone(pixels, [1])
    for zone.brightness in (0.5, -1, 7):
        pass
    sent("408020 408020", "408020 204010", "408020 000000", "408020 408020")


def case_a_level_goes_into_the_one_rounding():
    output = Recorder()
    pixels = SK68xx(output, 2, RGB, brightness=0.01, correction=Correction())
    pixels.fill((255, 140, 60))  # 2.55, 1.4 and 0.6, which 0.57 makes 1.45, 0.8 and 0.34
    Zone(pixels, [1]).brightness = 0.57
    equal(to_hex(output.frame), "010301" + "010100")


def case_a_knob_works_under_a_limit_and_moves_no_other_pixel():
    for options in (
        {"max_current": 60},
        {"max_current": [(30, 3), (200, 5)], "correction": Correction(gamma=2.2)},
        {"max_current": 60, "max_brightness": 0.4, "dither": True},
    ):
        for zone, pixels, output, places in each_zone(**options):
            pixels.fill(0xFFFFFF)
            whole = [pixels_in(frame, pixels) for frame in output.cycle]
            for zone.brightness in (0.5, 0, 1):
                for frame, before in zip(output.cycle, whole):
                    for place, pixel in enumerate(pixels_in(frame, pixels)):
                        level = zone.brightness if place in places else 1
                        for new, old in zip(pixel, before[place]):
                            assert abs(new - old * level) <= (0 < level < 1), (new, old, level)


def case_where_zones_overlap_the_last_setting_wins():
    output = Recorder()
    pixels = SK68xx(output, 3, RGB, auto_write=False)
    pixels.fill(0x000080)
    left, right = Zone(pixels, [0, 1]), Zone(pixels, [1, 2])
    left.brightness, right.brightness = 0.5, 0.25
    inner = Zone(right, [1])  # making it changes nothing
    equal((output.count, left.brightness, inner.brightness), (0, 0.5, 0.25))
    inner.show()
    left.auto_write = True
    equal((to_hex(output.frame), pixels.auto_write), ("000040000020000020", True))
    left.brightness = 1
    equal((to_hex(output.frame), right.brightness), ("000080000080000020", 1))


def case_a_long_zone_is_dimmed_on_every_line_and_in_every_way():
    for correction in (None, Correction()):
        first, second = Recorder(), Recorder()
        lines = SplitOutput([(first, 300), (second, 300)])
        pixels = SK68xx(lines, 600, RGB, correction=correction, auto_write=False)
        pixels.fill(0x8040C0)
        Zone(pixels, range(1, 599)).brightness = 0.25
        pixels.show()
        whole, dimmed = b"\x40\x80\xc0", b"\x10\x20\x30"
        equal(first.frame + second.frame, whole + dimmed * 598 + whole)


def case_a_panel_draws_through_a_zone():
    output = Recorder()
    panel = Panel(Zone(SK68xx(output, 3, RGB), [2, 0]), 2, 1)
    panel[0, 0], panel[1, 0] = 1, 2
    panel.show()
    equal((to_hex(output.frame), output.count), ("000002000000000001", 1))


def case_a_segment_is_a_zone():
    assert isinstance(Chain(Recorder(), [(RGB, 1)]).segments[0], Zone)


def case_a_fade_makes_no_buffer():
    def fade_for(n):
        zone = Zone(SK68xx(Recorder(), n, RGB), range(1, n))
        return lambda: setattr(zone, "brightness", 0.3)

    makes_no_buffer(fade_for)
