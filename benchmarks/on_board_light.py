# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Corrected frames on the Pico, through PIO, with gamma, white and a budget. Each prints lines."""

import gc
import time

import board
from neopixel import NeoPixel
from rainbowio import colorwheel

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

RGB, RGBY = "SK5812-007", "SKC6812RGBY-000"
FRAMES = 6
# In mA a pixel: one that is not reached, one that nearly is, and one that limits.
BUDGETS = (50, 2, 1)


def picture(n: int, number: int) -> "list[int]":
    return [colorwheel(index * 7 + number * 40 & 255) for index in range(n)]


def lamp(runs: "list[tuple[str, int]]", use_yellow: bool = False, **options: object) -> SK68xx:
    correction = Correction(gamma=2.2, white=2700, use_yellow=use_yellow)
    options.update(brightness=0.3, auto_write=False, correction=correction)
    if len(runs) > 1:
        return Chain(PIOOutput(board.GP2), runs, **options)
    return SK68xx(PIOOutput(board.GP2), runs[0][1], runs[0][0], **options)


def show_ms(pixels: SK68xx) -> "tuple[float, int]":
    """The mean time of show() with a new picture and the wire free, and the most garbage."""
    total = garbage = 0
    pixels.show()
    for number in range(FRAMES):
        pixels[:] = picture(len(pixels), number)
        gc.collect()
        before = gc.mem_alloc()
        free_at = time.monotonic_ns() + max(len(pixels) * 40_000, 20_000_000)
        while time.monotonic_ns() < free_at:
            pass
        gc.collect()
        start = time.monotonic_ns()
        pixels.show()
        total += time.monotonic_ns() - start
        garbage = max(garbage, gc.mem_alloc() - before)
    return total / FRAMES / 1e6, garbage


def frames(label: str, runs: "list[tuple[str, int]]", supplies: int = 1, **options: bool) -> None:
    n = sum([count for _, count in runs])
    gc.collect()
    before = gc.mem_alloc()
    with lamp(runs, **options) as pixels:
        for dither in (False, True):
            pixels.dither = dither
            times, most = [], 0
            for pixel_ma in BUDGETS:
                each = n // supplies
                pixels.max_current = [(each * pixel_ma, each)] * supplies
                if supplies == 1:
                    pixels.max_current = n * pixel_ma
                milliseconds, garbage = show_ms(pixels)
                times.append(f"{milliseconds:7.1f}")
                most = max(most, garbage)
            gc.collect()
            kept = (gc.mem_alloc() - before) / 1000
            print(f"{label:34}{dither!s:7}{''.join(times)}{kept:9.1f}{most / 1000:9.1f}")


def peer(n: int) -> None:
    """A user of neopixel looks each colour up in a table as it is set."""
    table = bytes([int(255 * (value / 255) ** 2.2 + 0.5) for value in range(256)])
    flat = b"".join([color.to_bytes(3, "big") for color in picture(n, 0)])
    corrected = bytearray(flat)

    def with_a_table(pixels: NeoPixel) -> None:
        for place in range(len(flat)):
            corrected[place] = table[flat[place]]
        pixels[:] = corrected

    def by_blit(pixels: SK68xx) -> None:
        pixels.blit(flat)

    options = {"brightness": 0.3, "auto_write": False}
    ours = dict(options, correction=Correction(gamma=2.2))
    for label, make, draw in (
        (
            "neopixel",
            lambda: NeoPixel(board.GP2, n, **options),
            with_a_table,
        ),
        ("a pin", lambda: SK68xx(board.GP2, n, RGB, **ours), by_blit),
        ("PIO", lambda: SK68xx(PIOOutput(board.GP2), n, RGB, **ours), by_blit),
    ):
        with make() as pixels:
            pixels.show()
            start = time.monotonic_ns()
            for _ in range(FRAMES):
                draw(pixels)
                pixels.show()
            milliseconds = (time.monotonic_ns() - start) / FRAMES / 1e6
        print(f"A whole frame of {n} RGB pixels with gamma, {label}: {milliseconds:.1f} ms")


def knob() -> None:
    for part, use_yellow in ((RGB, False), (RGBY, True)):
        with lamp([(part, 24)], dither=True) as pixels:
            pixels.show()
            start = time.monotonic_ns()
            for white in range(2000, 2000 + 500 * FRAMES, 500):
                pixels.correction = Correction(gamma=2.2, white=white, use_yellow=use_yellow)
            milliseconds = (time.monotonic_ns() - start) / FRAMES / 1e6
        print(f"A new white on {part}, use_yellow={use_yellow}: {milliseconds:.1f} ms")
