# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What must hold for any colours."""

import itertools
import math

import pytest
from helpers.datasheets import PARTS, RGB_PARTS, RGBY, worst_ma
from helpers.recorder import Recorder
from helpers.strips import strip_or_chain
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_sim import VirtualChain

drives = st.integers(0, 255) | st.sampled_from([0, 255])
rgb = st.tuples(drives, drives, drives)
three_die_colors = rgb | st.integers(0, 0xFFFFFF) | drives.map(lambda grey: grey * 0x010101)
colors = three_die_colors | st.tuples(drives, drives, drives, drives)
runs = st.lists(st.tuples(st.sampled_from(PARTS), st.integers(1, 6)), min_size=1, max_size=3)
corrections = st.none() | st.builds(
    Correction, gamma=st.floats(0.3, 3), white=st.integers(2000, 9000)
)


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(part=st.sampled_from(RGB_PARTS), values=st.lists(three_die_colors, min_size=1, max_size=9))
def test_rgb_frames_are_neopixels(stub_board, part, values):
    import board
    import neopixel

    sent = []
    for make_strip in (neopixel.NeoPixel, lambda pin, n: SK68xx(pin, n, part)):
        stub_board.clear()
        with make_strip(board.GP2, len(values)) as pixels:
            pixels.fill(values[0])
            for index, value in enumerate(values):
                pixels[-1 - index] = value
            pixels[:] = values
            sent.append(list(stub_board))
    assert sent[0] == sent[1] and len(sent[0]) == len(values) + 2


@settings(max_examples=300)
@given(runs, st.floats(0, 400), st.floats(0, 1), st.floats(0, 1), corrections, st.data())
def test_no_frame_exceeds_the_budget(runs, spare_ma, brightness, ceiling, correction, data):
    budget = worst_ma(runs, b"") + spare_ma
    output = Recorder()
    options = {"brightness": brightness, "max_brightness": ceiling, "correction": correction}
    pixels = strip_or_chain(output, runs, max_current=budget, **options)
    pixels.fill(data.draw(colors))
    assert worst_ma(runs, output.frame) <= budget + 1e-6
    for index, color in enumerate(data.draw(st.lists(colors, max_size=len(pixels)))):
        pixels[index] = color
        assert worst_ma(runs, output.frame) <= budget + 1e-6
    assert pixels.brightness == brightness


@given(runs, st.floats(1, 400), colors)
def test_a_frame_is_dimmed_no_more_than_rounding_needs(runs, spare_ma, color):
    budget = worst_ma(runs, b"") + spare_ma
    free, limited = Recorder(), Recorder()
    strip_or_chain(free, runs).fill(color)
    strip_or_chain(limited, runs, max_current=budget).fill(color)
    if worst_ma(runs, free.frame) <= budget - 1e-3:
        assert limited.frame == free.frame
    else:  # rounding costs a step for the brightness, and one for the byte
        assert worst_ma(runs, [drive + 2 for drive in limited.frame]) >= budget


def lit_strip(runs, data, corrections=corrections):
    """A strip or chain of random colours with no budget yet, and its output."""
    output = Recorder()
    narrow = {"bpp": data.draw(st.sampled_from([None, 3]))} if len(runs) == 1 else {}
    pixels = strip_or_chain(output, runs, correction=data.draw(corrections), **narrow)
    palette = data.draw(st.lists(colors | st.tuples(*[st.integers(0, 4)] * 3), min_size=1))
    pixels[:] = [palette[index % len(palette)] for index in range(len(pixels))]
    return pixels, output


def supplies_of(runs, data):
    """Budgets for some shares of a strip, and a test of whether a frame is within them all."""
    parts = [part for part, count in runs for _ in range(count)]
    cuts = sorted(data.draw(st.sets(st.integers(0, len(parts)), max_size=2)) | {0, len(parts)})
    shares = [[(part, 1) for part in parts[first:stop]] for first, stop in zip(cuts, cuts[1:])]
    budgets = [worst_ma(share, b"") + data.draw(st.floats(0, 20)) * len(share) for share in shares]

    def fits(frame, margin):
        drives = iter(frame)  # each share takes its own from the front
        return all(worst_ma(own, drives) <= most + margin for own, most in zip(shares, budgets))

    supplies = [(budget, len(share)) for budget, share in zip(budgets, shares)]
    return (supplies if len(supplies) > 1 else budgets[0]), fits


@settings(max_examples=300)
@given(runs, st.data())
def test_a_frame_goes_out_within_a_32nd_of_the_highest_level_that_fits(runs, data):
    pixels, output = lit_strip(runs, data, st.none())
    levels = [bytes(drive * level >> 8 for drive in output.frame) for level in range(257)]
    pixels.max_current, fits = supplies_of(runs, data)
    highest = max((level for level in range(257) if fits(levels[level], -1e-4)), default=0)
    assert fits(output.frame, 1e-4)
    assert output.frame in levels[math.ceil(highest * 31 / 32) :]


@given(runs, st.data())
def test_corrected_light_is_within_a_32nd_of_the_highest_level_or_of_the_budget(runs, data):
    pixels, output = lit_strip(runs, data, corrections.filter(bool))
    budget, fits = supplies_of(runs, data)
    lower = bytes(len(output.frame))
    for step in range(1, 257):
        pixels.brightness = step / 256
        if not fits(output.frame, -1e-4):
            break
        pixels.brightness *= 31 / 32
        lower = bytes(output.frame)
    pixels.brightness, pixels.max_current = 1, budget
    assert fits(output.frame, 1e-4)
    is_nearly_full = not fits([drive * 32 / 31 for drive in output.frame], 0)
    assert is_nearly_full or all(old <= new for old, new in zip(lower, output.frame))


# A step of any die draws 1 mA, so a frame draws its sum.
STEPS = Profile("Steps", "RGB", typical_ma=(255,) * 3, max_ma=(255,) * 3, idle_ma=0)


def test_a_dim_pixel_gets_all_the_light_that_fits_or_15_16ths_of_the_budget():
    output = Recorder()
    pixels = SK68xx(output, 1, STEPS)
    for color in itertools.combinations(range(10), 3):
        pixels.fill(color)
        lights = {sum(drive * level >> 8 for drive in color) for level in range(257)}
        for budget in range(sum(color)):
            pixels.max_current = budget
            most = max(light for light in lights if light <= budget)
            assert min(most, budget * 15 / 16) <= sum(output.frame) <= budget


def test_a_brightness_one_step_too_high_loses_only_that_step():
    output = Recorder()
    for level in range(3, 32):  # 255 becomes one less than the level
        SK68xx(output, 1, STEPS, brightness=level / 256, max_current=level - 1.5).fill(0xFF0000)
        assert output.frame[0] == level - 2


@settings(max_examples=60)
@given(runs, st.floats(0, 8), st.data())
def test_more_brightness_never_gives_a_16th_less_light(runs, spare_ma, data):
    pixels, output = lit_strip(runs, data)
    idle_ma = worst_ma(runs, b"")
    pixels.max_current = idle_ma + spare_ma * len(pixels)
    most = 0
    for level in range(257):
        pixels.brightness = level / 256
        drawn = worst_ma(runs, output.frame) - idle_ma
        assert drawn >= most * 15 / 16 - 1e-6
        most = max(most, drawn)


@settings(max_examples=60)
@given(runs, st.sampled_from([(1, 1, 1), (1, 0, 0), (0, 1, 1)]), st.data())
def test_a_rising_colour_never_falls_by_a_16th(runs, dies, data):
    output = Recorder()
    pixels = strip_or_chain(output, runs, max_current=supplies_of(runs, data)[0])
    most = 0
    for drive in range(256):
        pixels.fill([drive * die for die in dies])
        assert max(output.frame) >= most * 15 / 16
        most = max(most, *output.frame)


@given(three_die_colors, st.floats(0, 1))
def test_only_a_fourth_value_lights_yellow(color, brightness):
    leds = VirtualChain()
    pixels = SK68xx(leds, 3, RGBY, brightness=brightness)
    pixels.fill(color)
    pixels[0] = color
    pixels[1:] = [color] * 2
    assert {pixel[3] for frame in leds.frames for pixel in frame} == {0}


@given(runs, st.data())
def test_each_part_of_a_chain_shows_its_own_colour(runs, data):
    leds = VirtualChain(runs)
    chain = Chain(leds, runs)
    widths = [4 if part == RGBY else 3 for part, count in runs for _ in range(count)]
    values = [data.draw(st.tuples(*[drives] * width)) for width in widths]
    chain[:] = values
    assert leds.pixels == values == list(chain)
    assert chain.current == pytest.approx(leds.current)
