# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Whatever a subclass makes of a name, no frame passes the limits and deinit() leaves it dark."""

from recorder import Recorder
from rig import RGB, RGBY, equal, refuses

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

N = 12
FRUGAL = Profile("Frugal", "RGB", typical_ma=(1, 1, 1), max_ma=(1, 1, 1), idle_ma=0)
# From the datasheets: the most that each die draws in wire order, and a dark pixel.
MAX_MA = {RGB: (14.5, 14.5, 14.5), RGBY: (9.6667, 9.6667, 9.6667, 19.9375)}
IDLE_MA = {RGB: 0.45, RGBY: 0.29}
ADAFRUITS = ("buf", "parse_byteorder")  # on the Python PixelBuf, of which nothing is used


def fixed(value):
    return property(lambda self: value, lambda self, ignored: None)


def nothing(self, *args, **kwargs):
    pass


def send_white(self, *args, **kwargs):
    self._transmit(bytearray(b"\xff" * self.frame_bytes))


OVERRIDES = {
    "__len__": [lambda self: 2, lambda self: 0, lambda self: 1000],
    "__bool__": [lambda self: False],
    "__iter__": [lambda self: iter(())],
    "__getitem__": [lambda self, index: (0, 0, 0)],
    "__setitem__": [nothing, send_white],
    "__contains__": [lambda self, color: True],
    "__eq__": [lambda self, other: True],
    "__hash__": [None],
    "__getattr__": [lambda self, name: None],
    "__repr__": [lambda self: "odd"],
    "__enter__": [nothing],
    "__exit__": [nothing],
    "n": [fixed(1), 1],
    "bpp": [fixed(3), fixed(4), 1],
    "byteorder": [fixed("RGB"), "WBGR"],
    "profile": [fixed(FRUGAL)],
    "pin": [fixed("mine")],
    "segments": [fixed(())],
    "brightness": [fixed(9), 0],
    "max_brightness": [fixed(1), 1],
    "max_current": [fixed(None), 100_000],
    "correction": [fixed(None), "mine"],
    "dither": [fixed(True), "mine", nothing],
    "auto_write": [fixed(True), fixed(False), True],
    "current": [fixed(0)],
    "fill": [nothing, send_white],
    "blit": [nothing, send_white],
    "show": [nothing, send_white],
    "write": [nothing, send_white],
}


class Dice:
    """Seeded, and the same on every runtime."""

    def __init__(self, seed):
        self.state = seed

    def pick(self, choices):
        self.state = self.state * 75 % 65537
        return choices[self.state % len(choices)]


class Meter(Recorder):
    def __init__(self, parts):
        self.weights = sum([MAX_MA[part] for part in parts], ())
        self.idle_ma = sum([IDLE_MA[part] for part in parts])
        self.peak_ma = self.peak_drive = 0

    def write(self, buffer):
        super().write(buffer)
        drawn = self.idle_ma + sum([ma * drive for ma, drive in zip(self.weights, buffer)]) / 255
        self.peak_ma = max(self.peak_ma, drawn)
        self.peak_drive = max(self.peak_drive, max(buffer))


def keeps_its_promises(base, parts, bpp, name, override, dice):
    meter = Meter(parts)
    frame_bytes = N * 3 if bpp else len(meter.weights)
    odd = type("Odd", (base,), {name: override, "frame_bytes": frame_bytes})
    options = {
        "max_current": dice.pick([60, [(30, N // 2), (30, N // 2)]]),
        "max_brightness": 0.5,
        "correction": dice.pick([None, Correction(gains=(1, 1, 0.5))]),
        "auto_write": dice.pick([True, False]),
        "dither": dice.pick([False, False, True]),
    }
    if base is Chain:
        pixels = odd(meter, [(RGB, 4), (RGBY, N - 4)], **options)
    else:
        pixels = odd(meter, N, parts[0], bpp=bpp, **options)
    actions = [
        lambda: pixels.fill((255, 255, 255, dice.pick([0, 255]))),
        lambda: pixels.fill(0),
        lambda: pixels.blit(b"\xff" * 3 * dice.pick([1, N])),
        lambda: setattr(pixels, "brightness", dice.pick([0.3, 1])),
        pixels.show,
    ]
    for _ in range(4):
        dice.pick(actions)()
    pixels.brightness = 1
    send_white(pixels)
    what = f"{name} on {parts[0]}: {meter.peak_ma} mA, a drive of {meter.peak_drive}"
    assert 45 < meter.peak_ma <= 60.001 and meter.peak_drive <= 127, what
    pixels.deinit()
    equal((name, max(meter.frame)), (name, 0))


def each_override(base, parts, bpp, seed):
    dice = Dice(seed)
    for name in sorted(OVERRIDES):
        for override in OVERRIDES[name]:
            keeps_its_promises(base, parts, bpp, name, override, dice)


def case_every_public_name_is_overridden_here():
    for pixels in (SK68xx(Recorder(), 1, RGBY), Chain(Recorder(), [(RGB, 1)])):
        public = [name for name in dir(pixels) if name[0] != "_" and name not in OVERRIDES]
        equal([name for name in public if name not in ADAFRUITS], ["deinit"])


def case_on_an_rgb_strip():
    each_override(SK68xx, [RGB] * N, None, 1)


def case_on_an_rgby_strip():
    each_override(SK68xx, [RGBY] * N, None, 2)


def case_with_bpp_3():
    each_override(SK68xx, [RGBY] * N, 3, 3)


def case_on_a_chain():
    each_override(Chain, [RGB] * 4 + [RGBY] * (N - 4), None, 4)


def case_a_subclasss_setter_still_hears_of_the_constructors_budget():
    class Careful(SK68xx):
        @property
        def max_current(self):
            return self.asked

        @max_current.setter
        def max_current(self, value):
            self.asked = value

    equal(Careful(Recorder(), 1, RGB, max_current=20).max_current, 20)


def case_a_subclasss_setter_may_tighten_the_constructors_budget():
    class Careful(SK68xx):
        budget = SK68xx.max_current
        max_current = property(None, lambda self, value: setattr(self, "budget", value / 2))

    equal(Careful(Recorder(), 1, RGB, max_current=20).budget, 10)


def case_a_subclasss_setter_may_draw_before_there_is_an_output():
    class Gauge(SK68xx):
        brightness = property(None, lambda self, value: self.fill((int(value * 10), 0, 0)))

    output = Recorder()
    equal((Gauge(output, 1, RGB, brightness=0.5)[0], output.count), ((5, 0, 0), 0))


def case_a_subclass_may_deinit_after_the_constructor_has_failed():
    class Tidy(SK68xx):
        def __init__(self):
            try:
                super().__init__(Recorder(), 1, RGB, max_current=0)
            except ValueError:
                self.deinit()
                raise

    refuses(ValueError, "budget", Tidy)


def case_segments_have_no_correction_if_a_subclass_keeps_the_chains():
    class Plain(Chain):
        correction = fixed(None)

    equal(Plain(Recorder(), [(RGB, 1)], correction=Correction()).segments[0].correction, None)


def case_a_deinit_within_deinit_releases_the_output_once():
    class Nested(SK68xx):
        def fill(self, color):
            if not released:
                released.append("soon")
                self.deinit()  # as a signal handler may

    output, released = Recorder(), []
    output.deinit = lambda: released.append("now")
    Nested(output, 1, RGB).deinit()
    equal(released, ["soon", "now"])
