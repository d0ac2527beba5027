# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The small driver, on every runtime: its own bytes, and the full driver's beside them."""

import board
import digitalio
from rig import (
    IN_EMULATOR,
    PIN,
    RGB,
    RGBY,
    Replaced,
    assign,
    at,
    equal,
    forget,
    keep,
    makes_no_buffer,
    refuses,
    sent,
)

import sk68xx_lite
import sk68xx_pixels

# From the datasheets, in mA: idle, and the most for each byte in wire order.
SPREAD = 14.5 / 12  # for a part whose datasheet gives no maximum
CURRENTS = {
    RGBY: (0.29, [8 * SPREAD] * 3 + [16.5 * SPREAD]),
    RGB: (0.45, [14.5] * 3),
    "SKC6812MINI-RV-000": (0.25, [12 * SPREAD] * 3),
    "YS-SK6812-P4": (0.6, [14.5] * 3),
    "SKC6805MINI-RVA-005": (0.25, [6] * 3),
}
PARTS = sorted(CURRENTS)
SEEDS = range(10 if IN_EMULATOR else 60)


def strip(n, part, **options):
    return keep(sk68xx_lite.SK68xx(PIN, n, part, **options))


class Frames(list):
    """An output for the full driver. In ``with``, it takes the small driver's frames."""

    def begin(self, profile, length):
        pass

    def write(self, buffer):
        self.append(bytes(buffer))

    def deinit(self):
        pass

    def __enter__(self):
        self._send = Replaced(sk68xx_lite, "neopixel_write", lambda pin, frame: self.write(frame))
        self._send.__enter__()
        return self

    def __exit__(self, *args):
        self._send.__exit__()


class Dice:
    """The same numbers on every runtime, within a board's small integers."""

    def __init__(self, seed):
        self._state = seed * 977 + 1

    def below(self, limit):
        self._state = self._state * 75 % 65537
        return self._state % limit

    def pick(self, *choices):
        return choices[self.below(len(choices))]

    def color(self):
        red, green, blue, yellow = [self.pick(0, 1, 255, self.below(256)) for _ in range(4)]
        return self.pick(
            red << 16 | green << 8 | blue,
            red * 0x010101,
            (red, red, red),
            [red, green, blue],
            (red * 0.75, green, blue + 0.5),
            (red, green, blue, yellow),
        )


def play(seed, pixels):
    """Run a random program, and return what it read back."""
    dice, n, seen = Dice(seed), len(pixels), []
    with pixels:
        for _ in range(16):
            step = dice.below(7)
            ends = [dice.pick(None, dice.below(2 * n + 3) - n - 1) for _ in range(2)]
            span = at[ends[0] : ends[1] : dice.pick(None, 2, -1, -3)]
            if step == 0:
                pixels.fill(dice.color())
            elif step == 1:
                pixels[dice.below(2 * n) - n] = dice.color()
            elif step == 2:
                pixels[span] = [dice.color() for _ in range(n)[span]]
            elif step == 3:
                pixels.brightness = dice.pick(-1, 0.5, 1, 2, dice.below(1000) / 1000)
            elif step == 4:
                pixels.auto_write = not pixels.auto_write
            elif step == 5:
                seen.append((pixels[span], pixels[-1], pixels.brightness, pixels.n, pixels.bpp))
            else:
                pixels.show()
        seen.append(list(pixels))
    return seen


def through_both(seed, has_budget):
    """The part, the budget, and each frame as the small and the full driver send it."""
    dice = Dice(seed + 1000)
    part, n = PARTS[seed % len(PARTS)], 1 + dice.below(12)
    budget = n * (0.6 + dice.below(400) / 20) if has_budget else None
    options = {
        "brightness": dice.pick(1, dice.below(100) / 100),
        "max_brightness": dice.pick(1, dice.below(100) / 100),
        "max_current": budget,
        "auto_write": dice.pick(True, False),
    }
    full = Frames()
    seen = play(seed, sk68xx_pixels.SK68xx(full, n, part, **options))
    with Frames() as small:
        equal(play(seed, strip(n, part, **options)), seen)
    equal(len(small), len(full))
    return part, budget, list(zip(small, full))


def most_ma(part, frame):
    idle, dies = CURRENTS[part]
    drawn = sum([dies[place % len(dies)] * drive for place, drive in enumerate(frame)])
    return len(frame) // len(dies) * idle + drawn / 255


def case_random_programs_send_the_full_drivers_bytes():
    lit = 0
    for seed in SEEDS:
        for small, full in through_both(seed, has_budget=False)[2]:
            equal(small, full)
            lit += any(small)
    assert lit > len(SEEDS)


def case_random_programs_keep_their_budget_and_dim_little_further():
    limited = 0
    for seed in SEEDS:
        part, budget, frames = through_both(seed, has_budget=True)
        for small, full in frames:
            assert most_ma(part, small) <= budget + 0.001, (seed, small)
            assert all([ours <= theirs for ours, theirs in zip(small, full)]), (seed, small, full)
            # Two steps of every LED: one from rounding the level, and one from rounding each byte.
            assert small == full or most_ma(part, [drive + 2 for drive in small]) > budget, seed
            limited += most_ma(part, full) > 0.9 * budget
    assert limited > len(SEEDS) // 2


def case_greys_stay_off_the_yellow_led():
    pixels = strip(2, RGBY)
    sent()
    pixels.fill(0xFFFFFF)
    pixels[0] = (40, 40, 40)
    pixels[:] = [(0, 0, 0, 255), (1, 2, 3)]
    sent("ffffff00 ffffff00", "28282800 ffffff00", "000000ff 02010300")
    equal(list(pixels), [(0, 0, 0, 255), (1, 2, 3, 0)])


def case_an_rgb_part_drops_a_fourth_value():
    pixels = strip(1, RGB)
    pixels[0] = (255, 0, 0, 255)
    sent("00ff00")
    equal(pixels[0], (255, 0, 0))


def case_the_ceiling_holds_and_the_colours_stay():
    pixels = strip(1, RGB, max_brightness=0.5, brightness=0.25)
    pixels.fill((200, 100, 0))
    pixels.brightness = 1
    sent("193200", "326400")
    equal((pixels[0], pixels.brightness), ((200, 100, 0), 1))


def case_the_budget_counts_the_yellow_led_at_its_own_current():
    # 10.3 - 0.29 leaves 10.01 mA, which is just over half of yellow's 19.94, and all of red's 9.67.
    pixels = strip(1, RGBY, max_current=10.3)
    pixels[0] = (0, 0, 0, 255)
    pixels[0] = (255, 0, 0)
    sent("0000007f", "00ff0000")


def case_a_budget_that_fits_exactly_is_enough():
    with Frames() as frames:
        for part, (idle, dies) in CURRENTS.items():
            for n in (1, 3, 7, 10, 24, 30, 60, 100):
                for lit in (3, len(dies)):
                    exact = n * (idle + sum(dies[:lit]))
                    for budget, drive in ((exact, 255), (exact * 0.9999, 254)):
                        with strip(n, part, max_current=budget) as pixels:
                            pixels.fill([255] * lit)
                            equal((part, n, frames[-1][0]), (part, n, drive))
                        frames.clear()
            with strip(7, part, max_current=7 * idle) as pixels:
                pixels.fill(0xFFFFFF)
                equal(max(frames[-1]), 0)


def case_a_bad_colour_changes_nothing():
    pixels = strip(2, RGBY)
    pixels.fill((1, 2, 3, 4))
    forget()
    nan = float("nan")
    numbers = (-1, 0x1000000, 0.5, (256, 0, 0), (0, -1, 0), (0, 0, nan), (0, float("inf"), 0))
    for bad in numbers + (None, "red", "123", (1, 2), [1] * 5, (0, 0, 0, 256), (0, 0, 0, 0.5)):
        refuses(ValueError, "0 to 255", pixels.fill, bad)
        refuses(ValueError, "0 to 255", assign, pixels, 1, bad)
        refuses(ValueError, "0 to 255", assign, pixels, at[:], [0, bad])
    for bad in (0xFF0000, (255, 0, 0), [0], [0] * 8):
        refuses(ValueError, "a colour for each pixel", assign, pixels, at[:], bad)
    for index in (2, -3):
        refuses(IndexError, "", assign, pixels, index, 0)
    refuses(ValueError, "", setattr, pixels, "brightness", nan)
    pixels.show()
    sent("02010304 02010304")


def case_a_bad_argument_leaves_the_pin_free():
    for part in ("SK6812", "SK5812", None):
        refuses(ValueError, "SKC6805MINI-RVA-005", strip, 1, part)
    for n in (0, -1, 65536):
        refuses(ValueError, "n must be", strip, n, RGB)
    for ceiling in (-0.1, 50, float("nan")):
        refuses(ValueError, "max_brightness", strip, 1, RGB, max_brightness=ceiling)
    for budget in (0, -1, 4.4, float("nan"), "500", [(500, 10)]):
        refuses(ValueError, "at least 4.5 mA", strip, 10, RGB, max_current=budget)
    refuses(ValueError, "", strip, 1, RGB, brightness=float("nan"))
    for keyword in ("correction", "bpp", "dither", "pixel_order"):
        refuses(TypeError, "keyword", strip, 1, RGB, **{keyword: None})
    strip(1, RGB, max_current=float("inf")).fill(0xFFFFFF)
    sent("ffffff")


def case_a_setting_that_it_lacks_or_cannot_change_is_refused_and_not_ignored():
    pixels = strip(2, RGBY)
    pixels.fill((0, 0, 0, 255))
    for name in "max_current max_brightness correction dither byteorder current bpp n".split():
        refuses(AttributeError, "", setattr, pixels, name, 3)
    equal((pixels.n, pixels.bpp), (2, 4))
    pixels.deinit()
    sent("000000ff" * 2, "00000000" * 2)


def case_deinit_darkens_once_and_frees_the_pin():
    with strip(1, RGB, auto_write=False) as pixels:
        pixels.fill(0x010203)
        pixels.show()
    pixels.deinit()
    refuses(ValueError, "after deinit()", pixels.show)
    refuses(ValueError, "after deinit()", pixels.fill, 1)
    strip(1, RGB).fill(0x0000FF)
    sent("020103", "000000", "0000ff")


def case_a_deinit_that_fails_keeps_the_pin_for_another_try():
    for kind in (KeyboardInterrupt, OSError):

        def fail(pin, frame, kind=kind):
            raise kind

        pixels = strip(1, RGB)
        pixels.fill(0xFFFFFF)
        with Replaced(sk68xx_lite, "neopixel_write", fail):
            refuses(kind, "", pixels.deinit)
        refuses(ValueError, "in use", digitalio.DigitalInOut, PIN)
        pixels.deinit()
        sent("ffffff", "000000")


class PoweredBoard:
    NEOPIXEL = PIN


def case_a_boards_own_pixels_get_their_power():
    for name, level in (("NEOPIXEL_POWER", True), ("NEOPIXEL_POWER_INVERTED", False)):
        powered = PoweredBoard()
        setattr(powered, name, board.GP18)
        with Replaced(sk68xx_lite, "board", powered):
            with strip(1, RGB) as pixels:
                equal(pixels._power.value, level)
            own_switch = digitalio.DigitalInOut(board.GP18)  # it was released
            strip(1, RGB).deinit()  # and a program may drive it itself
            own_switch.deinit()
            powered.NEOPIXEL = None
            with strip(1, RGB):  # other pixels leave it alone
                digitalio.DigitalInOut(board.GP18).deinit()


def case_a_frame_makes_no_buffer():
    strips = []

    def draw_for(n):
        while strips:
            strips.pop().deinit()
        pixels = strip(n, RGBY, max_current=2 * n, auto_write=False)
        strips.append(pixels)
        colors = [(1, 2, 3, 4)] * 2

        def draw():
            pixels.fill(0xFFFFFF)
            pixels[:2] = colors
            pixels.show()

        return draw

    with Replaced(sk68xx_lite, "neopixel_write", lambda pin, frame: None):
        makes_no_buffer(draw_for)
        strips.pop().deinit()
