# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The measurements that run on the Pico. Each prints a row: what, ours, the peer's, the wire's."""

import gc
import time

import board
from adafruit_pixelbuf import PixelBuf
from neopixel import NeoPixel
from rainbowio import colorwheel

from sk68xx_pixels import SK68xx
from sk68xx_profiles import find

if False:  # for type checkers only
    from typing import Any

PARTS = (("RGB", "SK5812-007"), ("RGBY", "SKC6812RGBY-000"))
# Each kind of strip: its name, part and options, and mA a pixel that dim a rainbow to about half.
RGB = ("RGB", PARTS[0][1], {}, 8000 / 1024)
RGBY = ("RGBY", PARTS[1][1], {}, 6000 / 1024)
NARROW = ("bpp=3", PARTS[1][1], {"bpp": 3}, 6000 / 1024)


def microseconds(action: "Any", pixels: "Any", repeats: int = 4) -> float:
    """The time of a call among back-to-back calls."""
    gc.collect()
    action(pixels)
    action(pixels)  # a background output is now as busy as it will stay
    start = time.monotonic_ns()
    for _ in range(repeats):
        action(pixels)
    return (time.monotonic_ns() - start) / repeats / 1000


def allocated(action: "Any", pixels: "Any") -> int:
    action(pixels)
    gc.collect()
    before = gc.mem_alloc()
    action(pixels)
    return gc.mem_alloc() - before


def show(pixels: "Any") -> None:
    pixels.show()


def fill(pixels: "Any") -> None:
    pixels.fill(0x405060)


def change_and_show(pixels: "Any") -> None:
    pixels[0] = 0 if pixels[0][0] else 0xFF0000
    pixels.show()


def redraw(pixels: "Any") -> None:
    for index in range(len(pixels)):
        pixels[index] = colorwheel(index & 255)
    pixels.show()


def redraw_by_slice(pixels: "Any") -> None:
    pixels[:] = [colorwheel(index & 255) for index in range(len(pixels))]
    pixels.show()


def set_slice(colors: "Any") -> "Any":
    def action(pixels: "Any") -> None:
        pixels[:] = colors

    return action


def blit(flat: bytes) -> "Any":
    """neopixel has no blit(), so it is given the same bytes in a slice."""

    def action(pixels: "Any") -> None:
        if isinstance(pixels, SK68xx):
            pixels.blit(flat, width=pixels.bpp)
        else:
            pixels[:] = flat

    return action


def set_each(color: "Any") -> "Any":
    def action(pixels: "Any") -> None:
        for index in range(len(pixels)):
            pixels[index] = color

    return action


def compare(
    label: str, action: "Any", n: int, part: str, repeats: int = 4, **options: "Any"
) -> None:
    profile = find(part)
    output = options.pop("output", None)
    brightness = options.pop("brightness", 0.5)
    times = []
    try:
        for ours in (True, False):
            gc.collect()
            if ours:
                pin = output(board.GP2) if output else board.GP2
                pixels = SK68xx(pin, n, part, brightness=brightness, auto_write=False, **options)
            else:
                pixels = NeoPixel(
                    board.GP2, n, bpp=profile.bpp, brightness=brightness, auto_write=False
                )
            with pixels:
                pixels.fill((255, 255, 254))
                times.append(microseconds(action, pixels, repeats))
                if ours:
                    garbage = allocated(action, pixels)
            pixels = None
    except MemoryError:
        print(f"{label}|{n}|||||does not fit")
        return
    wire = (
        1e6 / profile.max_fps(n)
        if action in (show, change_and_show, redraw, redraw_by_slice)
        else ""
    )
    print(f"{label}|{n}|{times[0]}|{times[1]}|{wire}|{garbage}|")


def frames(n: int) -> None:
    repeats = 4 if n < 2000 else 1
    for name, part, options, _ in (RGB, RGBY, NARROW):
        compare(f"{name} show", show, n, part, repeats, **options)
        compare(f"{name} show, limiting", show, n, part, repeats, max_current=5 * n, **options)


def driver(n: int) -> None:
    frames(n)
    for name, part, options, _ in (RGB, RGBY, NARROW):
        actions = [("fill", fill), ("set each, int", set_each(0x102030))]
        if n in (100, 300):
            colors = (("grey", 0x202020), ("3-tuple", (1, 2, 3)), ("4-tuple", (1, 2, 3, 4)))
            actions += [("set each, " + label, set_each(color)) for label, color in colors]
        if n in (100, 300) and not hasattr(PixelBuf, "_transmit"):  # the Python one takes less
            actions.append(("set each, floats", set_each((1.5, 2.5, 3.5))))
            ints = [colorwheel(index) if index % 30 else 0x202020 for index in range(n)]
            tuples = [(color >> 16, color >> 8 & 255, color & 255) for color in ints]
            slices = [("ints", ints), ("3-tuples", tuples)]
            if not options:  # neopixel would need a fourth byte
                flat = bytes([byte & 255 for byte in range(n * find(part).bpp)])
                slices.append(("bytes", flat))
                actions.append(("blit of bytes", blit(flat)))
            actions += [("slice of " + label, set_slice(values)) for label, values in slices]
        for label, action in actions:
            compare(f"{name} {label}", action, n, part, 4 if n < 2000 else 1, **options)


def correction(n: int) -> None:
    from sk68xx_color import Correction

    for name, part in PARTS:
        white = Correction(gamma=2.2, white=6500)
        compare(f"{name} frame, gamma and white", change_and_show, n, part, correction=white)
    yellow = Correction(gamma=2.2, white=6500, use_yellow=True)
    compare("RGBY frame, use_yellow too", change_and_show, n, part, correction=yellow)


def pio(n: int) -> None:
    from sk68xx_pio import PIOOutput

    for name, part, own_options, pixel_ma in (RGB, RGBY, NARROW):
        for label, action, budget in (
            ("PIO redraw", redraw, None),
            ("PIO redraw, limiting", redraw, pixel_ma * n),
            ("PIO by slice", redraw_by_slice, None),
            ("PIO by slice, limiting", redraw_by_slice, pixel_ma * n),
        ):
            options = dict(own_options, output=PIOOutput, max_current=budget, brightness=1)
            compare(f"{name} {label}", action, n, part, 6 if n < 2000 else 1, **options)


def lines() -> None:
    """Prints lines of its own, since neopixel has nothing like it."""
    for kind, n, count in ((RGBY, 1024, 2), (NARROW, 1024, 2), (RGB, 4096, 4)):
        gc.collect()
        on_lines(kind, n, count)


def pio_lines(n: int, count: int) -> "Any":
    from sk68xx_pio import PIOOutput
    from sk68xx_split import SplitOutput

    pins = [getattr(board, f"GP{2 + line}") for line in range(count)]
    return SplitOutput([(PIOOutput(pin), n // count) for pin in pins])


def on_lines(kind: "Any", n: int, count: int) -> None:
    name, part, options, pixel_ma = kind
    colors = [colorwheel(index & 255) for index in range(n)]

    def draw(pixels: "Any") -> None:
        pixels[:] = colors
        pixels.show()

    with SK68xx(pio_lines(n, count), n, part, auto_write=False, **options) as pixels:
        for label, action, brightness, budget in (
            ("a ready list", draw, 1, None),
            ("a ready list, brightness 0.5", draw, 0.5, None),
            ("a ready list, limiting", draw, 1, pixel_ma * n),
            ("a ready list, limiting to 2 mA each", draw, 1, 2 * n),
            ("colorwheel into a new list", redraw_by_slice, 1, None),
            ("colorwheel, by pixel", redraw, 1, None),
        ):
            pixels.brightness, pixels.max_current = brightness, budget
            fps = 1e6 / microseconds(action, pixels)
            print(f"{n} {name} on {count} lines, {label}: {fps:.1f} fps")


def arrays() -> None:
    """A rainbow that is ready in a ulab array goes in by blit()."""
    from sk68xx_color import Correction

    for kind, n, count, label, options in (
        (RGB, 8192, 8, "brightness 0.5", {"brightness": 0.5}),
        (RGB, 4096, 4, "limiting", {"max_current": RGB[3] * 4096}),
        (RGBY, 2048, 4, "limiting", {"max_current": RGBY[3] * 2048}),
        (RGB, 1024, 1, "gamma", {"brightness": 0.5, "correction": Correction(gamma=2.2)}),
    ):
        gc.collect()
        fps = 1e6 / from_an_array(kind[1], n, count, options)
        print(f"{n} {kind[0]} on {count} lines, from an array, {label}: {fps:.1f} fps")


def from_an_array(part: str, n: int, count: int, options: "Any") -> float:
    from ulab import numpy

    wheel = [colorwheel(index).to_bytes(3, "big") for index in range(256)]
    flat = b"".join(wheel) * (n // 256)
    rainbow = numpy.frombuffer(flat, dtype=numpy.uint8).reshape((n, 3))

    def draw(pixels: "Any") -> None:
        pixels.blit(rainbow)
        pixels.show()

    with SK68xx(pio_lines(n, count), n, part, auto_write=False, **options) as pixels:
        return microseconds(draw, pixels, 16)
