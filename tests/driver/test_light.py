# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Each promise of a correction and of ``dither``, against an exact model in floats."""

import math
import random
from statistics import mean

import pytest
from helpers.datasheets import CURRENTS_MA, PARTS, RGB, RGBY, worst_ma
from helpers.network import PicoW, ddp, sacn
from helpers.recorder import Repeater

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_ddp import DDPReceiver
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_sacn import SACNReceiver
from sk68xx_zone import Zone

CYCLES = (1, 2, 4, 8)
RGBW = Profile("RGBW", "GRBW", typical_ma=(12, 12, 12, 18), max_ma=(15, 15, 15, 22), idle_ma=1)


class Trial:
    """A random strip or chain with a random correction, and the model of what it should send."""

    def __init__(self, seed, longest=20):
        self.dice = dice = random.Random(seed)
        self.runs = [
            (dice.choice(PARTS), dice.randint(1, longest)) for _ in range(1 + seed % 3 // 2)
        ]
        self.output = Repeater(CYCLES[seed % 4])
        self.gamma, self.gains, options = 1, [1] * 4, {"auto_write": False, "dither": True}
        if dice.random() < 0.7:
            self.gamma, self.gains = dice.uniform(0.5, 3), [dice.uniform(0.05, 1) for _ in "RGBY"]
            options["correction"] = Correction(gamma=self.gamma, gains=self.gains)
        if len(self.runs) > 1:
            self.pixels = Chain(self.output, self.runs, **options)
        else:
            ((part, n),) = self.runs
            self.pixels = SK68xx(self.output, n, part, bpp=dice.choice([None, 3]), **options)
        self.parts = [part for part, count in self.runs for _ in range(count)]
        self.pixels.brightness = dice.choice([1, dice.random(), dice.random() ** 4])
        self.pixels[:] = [self.color() for _ in self.parts]
        self.levels = [1] * len(self.parts)

    def dim_zones(self):
        n = len(self.parts)
        for _ in range(2):
            places, level = self.dice.sample(range(n), self.dice.randint(1, n)), self.dice.random()
            Zone(self.pixels, places).brightness = level
            for place in places:
                self.levels[place] = level

    def color(self):
        return [self.dice.choice([0, 255, *self.dice.sample(range(256), 4)]) for _ in "RGBY"]

    def show(self):
        self.pixels.show()
        return self.output.cycle

    def exact(self):
        """Colour x correction x brightness for each byte, in the datasheets' order."""
        top = math.floor(255 * self.pixels.max_brightness)  # the ceiling is a whole step
        highest_gain = max(self.gains[: 4 if RGBY in self.parts else 3])
        level = min(self.pixels.brightness, self.pixels.max_brightness, top / 255 / highest_gain)
        drives = []
        for part, color, zone in zip(self.parts, self.pixels, self.levels):
            for die in (1, 0, 2, 3) if part == RGBY else (1, 0, 2):
                light = ((*color, 0)[die] / 255) ** self.gamma
                drives.append(255 * light * self.gains[die] * level * zone)
        return drives


def trials(count, **options):
    return (Trial(seed, **options) for seed in range(count))


def test_each_byte_is_its_exact_drive_rounded_down_or_up():
    for trial in trials(300):
        trial.pixels.max_brightness = trial.dice.choice([1, trial.dice.random()])
        for frame in trial.show():
            for byte, exact in zip(frame, trial.exact()):
                assert math.floor(exact) <= byte <= math.ceil(exact)
                assert byte <= 255 * trial.pixels.max_brightness


def test_a_zones_level_is_part_of_the_exact_drive():
    for trial in trials(200):
        trial.pixels.correction = Correction(gamma=trial.gamma, gains=trial.gains)
        trial.dim_zones()
        for frame in trial.show():
            for byte, exact in zip(frame, trial.exact()):
                assert math.floor(exact) <= byte <= math.ceil(exact)
        trial.pixels.dither = False
        assert list(trial.show()[0]) == pytest.approx(trial.exact(), abs=0.52)


def test_with_no_dither_each_byte_is_the_nearest_step():
    for trial in trials(300):
        trial.pixels.correction = Correction(gamma=trial.gamma, gains=trial.gains)
        trial.pixels.dither = False
        trial.pixels.max_brightness = trial.dice.choice([1, trial.dice.random()])
        (frame,) = trial.show()
        assert list(frame) == pytest.approx(trial.exact(), abs=0.51)
        assert max(frame) <= 255 * trial.pixels.max_brightness


@pytest.mark.parametrize("dither", [False, True])
def test_under_a_budget_no_byte_falls_as_brightness_rises(dither):
    for trial in trials(40):
        trial.pixels.correction, trial.pixels.dither = Correction(gamma=2.2, white=2700), dither
        trial.pixels.max_current = worst_ma(trial.runs, b"") + trial.dice.choice([3, 10, 30])
        before = []
        for step in range(1, 61):
            trial.pixels.brightness = (step / 60) ** 2
            cycle = trial.show()
            now = b"".join(cycle * (8 // len(cycle)))
            assert all(old <= new for old, new in zip(before, now))
            before = now


def test_each_pixels_own_mean_is_as_many_times_as_fine_as_the_cycle_has_frames():
    for trial in trials(200):
        trial.show()
        tolerance = 1 / trial.output.most + 0.01
        assert trial.output.means() == pytest.approx(trial.exact(), abs=tolerance)


@pytest.mark.parametrize("frames", CYCLES)
def test_any_stretch_of_equal_pixels_is_right_on_average_in_every_frame(frames):
    dice, output = random.Random(frames), Repeater(frames)
    pixels = SK68xx(output, 300, RGB, auto_write=False, dither=True)
    for _ in range(25):
        red, pixels.brightness = dice.randrange(256), dice.random() ** dice.choice([1, 4])
        pixels.fill((red, 0, 0))
        pixels.show()
        for frame in output.cycle:
            for n in (*range(2, 40), 100, 300):
                start = dice.randint(0, 300 - n)
                error = sum(frame[1::3][start : start + n]) / n - red * pixels.brightness
                assert abs(error) <= 2.5 / n + 0.02


def test_the_longest_strip_is_right_on_average():
    output = Repeater(1)
    SK68xx(output, 65535, RGB, brightness=0.503, dither=True).fill((255, 2, 251))
    means = [sum(output.frame[lane::3]) / 65535 for lane in (1, 0, 2)]
    assert means == pytest.approx([128.265, 1.006, 126.253], abs=0.02)


@pytest.mark.parametrize("frames", CYCLES[1:])
def test_over_a_cycle_neighbours_even_out_too(frames):
    output = Repeater(frames)
    pixels = SK68xx(output, 24, RGB, brightness=0.01, dither=True)
    for red in range(256):
        pixels.fill((red, 0, 0))
        assert mean(output.means()[1::3]) == pytest.approx(red / 100, abs=2.6 / 24 / frames + 0.02)


def test_brightness_has_16384_steps():
    output = Repeater(8)
    pixels = SK68xx(output, 100, RGB, auto_write=False, dither=True)
    pixels.fill(0xFFFFFF)
    for first in (1, 500, 16_370):
        totals = []
        for step in range(first, first + 10):
            pixels.brightness = step / 16384
            pixels.show()
            totals.append(sum(map(sum, output.cycle)))
        assert totals == sorted(set(totals))


def test_the_same_picture_gives_the_same_bytes_whatever_came_between():
    for trial in trials(60):
        trial.pixels.max_current = worst_ma(trial.runs, b"") + trial.dice.choice([5, 50, 5000])
        first, picture = trial.show(), list(trial.pixels)
        trial.pixels.fill(trial.color())
        trial.show()
        trial.pixels[:] = picture
        assert trial.show() == first == trial.show()


def test_no_byte_falls_as_brightness_rises():
    for trial in trials(40, longest=8):
        levels = [trial.dice.random() ** 3 for _ in range(15)]
        levels += [2**-power * factor for power in (1, 2, 7) for factor in (0.99999, 1, 1.00001)]
        before = []
        for trial.pixels.brightness in sorted(levels):
            cycle = trial.show()
            now = b"".join(cycle * (trial.output.most // len(cycle)))
            assert all(old <= new for old, new in zip(before, now))
            before = now


def test_one_pixels_colour_changes_no_others_bytes():
    for trial in trials(60):
        index = trial.dice.randrange(len(trial.parts))
        start = sum(len(CURRENTS_MA[part][1]) for part in trial.parts[:index])
        stop = start + len(CURRENTS_MA[trial.parts[index]][1])
        others = []
        for _ in range(2):
            trial.pixels[index] = trial.color()
            cycle = trial.show()
            cycle = cycle * (trial.output.most // len(cycle))
            others.append([frame[:start] + frame[stop:] for frame in cycle])
        assert others[0] == others[1]


@pytest.mark.parametrize("correction", [None, Correction()])
def test_every_whole_drive_stays_whole(correction):
    output = Repeater(8)
    pixels = SK68xx(output, 40, RGB, auto_write=False, correction=correction, dither=True)
    for divisor in (1, 2, 3, 5, 10, 17, 100, 255):
        pixels.brightness = 1 / divisor
        for drive in (0, 1, 100 // divisor, 255 // divisor):
            pixels.fill((drive * divisor,) * 3)
            pixels.show()
            assert output.cycle == [bytes([drive]) * 120]


def test_every_frame_keeps_to_each_budget_and_nearly_uses_the_tightest():
    limited = 0
    for trial in trials(200, longest=60):
        dice, n = trial.dice, len(trial.parts)
        trial.pixels.brightness = 1
        cuts = sorted({0, n, dice.choice([n, dice.randint(0, n)])})
        shares = [[(part, 1) for part in trial.parts[a:b]] for a, b in zip(cuts, cuts[1:])]
        spares = [dice.choice([0, dice.uniform(0, 10), 100, 150, 150, 300]) for _ in shares]
        unlimited = trial.show()
        trial.pixels.max_current = [
            (worst_ma(share, b"") + spare, len(share)) for share, spare in zip(shares, spares)
        ]
        for frame in trial.show():
            drives = iter(frame)  # each share takes its own from the front
            drawn = [worst_ma(share, drives) - worst_ma(share, b"") for share in shares]
            assert all(ma <= spare + 1e-4 for ma, spare in zip(drawn, spares))
            if trial.output.cycle != unlimited and min(spares) >= 100:
                limited += 1
                assert max(ma / spare for ma, spare in zip(drawn, spares)) >= 0.96
    assert limited > 100


@pytest.mark.parametrize("n", [512, 4096])
def test_a_long_strip_nearly_uses_a_small_budget(n):
    output = Repeater(1)
    SK68xx(output, n, RGB, max_current=n * 0.45 + 100, dither=True).fill(0xFFFFFF)
    assert 96 <= worst_ma([(RGB, n)], output.frame) - n * 0.45 <= 100


def test_a_budget_of_a_few_steps_still_gives_light():
    output = Repeater(8)
    SK68xx(output, 1, RGB, max_current=0.45 + 14.5 * 1.99 / 255, dither=True).fill(0xFF0000)
    assert max(frame[1] for frame in output.cycle) == 1 and output.means()[1] > 0.8


def test_a_white_die_takes_the_common_part_of_a_colour():
    dice, output = random.Random(1), Repeater(8)
    for _ in range(50):
        gains, color = [dice.uniform(0.3, 1) for _ in "RGBW"], dice.sample(range(256), 3)
        correction = Correction(gamma=2.2, gains=gains, use_yellow=True)
        SK68xx(output, 24, RGBW, brightness=0.1, correction=correction, dither=True).fill(color)
        red, green, blue = ((value / 255) ** 2.2 for value in color)
        common = min(red, green, blue)
        lights = (green - common) * gains[1], (red - common) * gains[0], (blue - common) * gains[2]
        exact = [25.5 * light for light in (*lights, common * gains[3])]
        assert mean_drives(output, 4) == pytest.approx(exact, abs=0.04)


@pytest.mark.parametrize(("kind", "packet"), [(DDPReceiver, ddp), (SACNReceiver, sacn)])
def test_a_received_frame_is_dithered(kind, packet):
    output, pool = Repeater(8), PicoW()
    pixels = SK68xx(output, 2, RGB, brightness=0.25, auto_write=False, dither=True)
    with kind(pixels, pool, "127.0.0.1") as receiver:
        pool.arrive(packet(bytes([1, 2, 3, 4, 5, 255])))
        assert receiver.poll()
    assert output.means() == [0.5, 0.25, 0.75, 1.25, 1, 63.75]


@pytest.mark.parametrize(("kind", "packet"), [(DDPReceiver, ddp), (SACNReceiver, sacn)])
def test_a_reversed_zone_turns_a_stream_round(kind, packet):
    output, pool = Repeater(1), PicoW()
    zone = Zone(SK68xx(output, 3, RGB), range(2, 0, -1))
    with kind(zone, pool, "127.0.0.1") as receiver:
        pool.arrive(packet(bytes([1, 2, 3, 4, 5, 6])))
        assert receiver.poll()
    assert (output.frame.hex(), output.count) == ("000000050406020103", 1)


def mean_drives(output, bpp):
    """Green, red, blue and any fourth, over the strip and the cycle."""
    means = output.means()
    return [sum(means[lane::bpp]) * bpp / len(means) for lane in range(bpp)]


def lamp(part, frames, n=200, bpp=None, **correction):
    """A strip with no dither and one with it, the drives of each, and their exact white."""
    outputs = Repeater(1), Repeater(frames)
    strips = [
        SK68xx(output, n, part, bpp=bpp, correction=Correction(**correction), dither=dither)
        for output, dither in zip(outputs, (False, True))
    ]

    def drives(color, brightness):
        for pixels in strips:
            pixels.auto_write, pixels.brightness = False, brightness
            pixels.fill(color)
            pixels.show()
        return [mean_drives(output, strips[0].profile.bpp) for output in outputs]

    return drives


def test_a_warm_night_light_keeps_its_colour():
    drives = lamp(RGBY, 1, white=2700)
    white, _ = drives(0xFFFFFF, 1)
    plain, dithered = drives(0xFFFFFF, 0.01)
    assert plain == [round(drive / 100) for drive in white] == [1, 3, 0, 0]
    assert dithered == pytest.approx([drive / 100 for drive in white], abs=0.03)


def test_a_dim_grey_ramp_has_far_more_steps_and_less_black():
    drives = lamp(RGB, 8, n=24, gamma=2.2)
    plain, dithered = zip(*([both[1] for both in drives((grey,) * 3, 0.1)] for grey in range(256)))
    exact = [25.5 * (grey / 255) ** 2.2 for grey in range(256)]
    assert plain == pytest.approx(exact, abs=0.51)
    assert dithered.count(0) < 10 and len(set(dithered)) > 240
    assert dithered == pytest.approx(exact, abs=0.03)


def test_a_dim_daylight_ramp_has_blue_as_early_as_it_should():
    drives = lamp(RGB, 1, gamma=2.2, white=6500)
    white, _ = drives(0xFFFFFF, 1)
    for grey in (44, 45, 71):
        plain, dithered = drives((grey,) * 3, 0.2)
        exact = [drive * 0.2 * (grey / 255) ** 2.2 for drive in white]
        assert plain == [round(drive) for drive in exact]
        assert dithered == pytest.approx(exact, abs=0.04)


def test_a_rising_fade_with_the_yellow_die_never_steps_back():
    drives = lamp(RGBY, 8, n=24, bpp=3, gamma=2.2, white=2700, use_yellow=True)
    plain, dithered = zip(*(drives((grey,) * 3, 1) for grey in range(256)))
    for die in (*zip(*plain), *zip(*dithered)):
        assert list(die) == sorted(die)


def test_a_brighter_colour_under_a_tight_budget_gives_no_less_light():
    output = Repeater(1)
    pixels = SK68xx(output, 512, RGB, max_current=500, dither=True)
    for color in ((4, 11, 23), (4, 12, 24)):
        pixels.fill(color)
        green, red, blue = mean_drives(output, 3)
        # 269.6 mA are left for the dies, at 14.5 mA for 255 steps.
        assert 0.96 <= (red + green + blue) / (269.6 / 512 / 14.5 * 255) <= 1
        assert (red / blue, green / blue) == pytest.approx(
            (color[0] / color[2], color[1] / color[2]), abs=0.01
        )


def test_a_dim_word_is_right_on_average():
    drives = lamp(RGB, 1, gamma=2.2, white=4000)
    full, _ = drives((0, 160, 255), 1)
    plain, dithered = drives((0, 160, 255), 0.01)
    assert plain == [round(drive / 100) for drive in full]
    assert dithered == pytest.approx([drive / 100 for drive in full], abs=0.03)
