# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Dithering on the Pico, through PIO, with gamma, white and a budget. Each prints a line."""

import gc

import board
from on_board import allocated, microseconds, show
from rainbowio import colorwheel

from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

RGB, RGBY = "SK5812-007", "SKC6812RGBY-000"


def lamp(n: int, part: str, dither: bool, pixel_ma: float) -> SK68xx:
    pixels = SK68xx(
        PIOOutput(board.GP2),
        n,
        part,
        brightness=0.3,
        auto_write=False,
        max_current=n * pixel_ma,
        correction=Correction(gamma=2.2, white=2700),
        dither=dither,
    )
    pixels[:] = [colorwheel(index * 7 & 255) for index in range(n)]
    pixels.show()
    return pixels


def heap_of(n: int, part: str, dither: bool) -> int:
    gc.collect()
    before = gc.mem_alloc()
    with lamp(n, part, dither, 50):
        gc.collect()
        return gc.mem_alloc() - before


def frames() -> None:
    print(f"The first strip of 24 RGBY, with its code: {heap_of(24, RGBY, False)} B without dither")
    print(f"The first with dither: {heap_of(24, RGBY, True)} B")
    for n, part in ((24, RGBY), (256, RGB), (1024, RGB)):
        for label, dither, pixel_ma in (
            ("no dither", False, 50),
            ("dither", True, 50),
            ("dither, limiting", True, 1),
        ):
            with lamp(n, part, dither, pixel_ma) as pixels:
                time, garbage = microseconds(show, pixels) / 1000, allocated(show, pixels)
            print(f"{n} x {part}, {label}: {time:.1f} ms, {garbage} B allocated")
        print(
            f"{n} x {part}: dither keeps {heap_of(n, part, True) - heap_of(n, part, False)} B more"
        )


def knob() -> None:
    def turn(pixels: SK68xx) -> None:
        pixels.correction = Correction(gamma=2.2, white=next(whites), use_yellow=use_yellow)

    for part, use_yellow in ((RGB, False), (RGBY, False), (RGBY, True)):
        for dither in (False, True):
            whites = iter(range(2000, 6000, 500))
            with lamp(24, part, dither, 50) as pixels:
                time = microseconds(turn, pixels) / 1000
            print(f"A new white on {part}, use_yellow={use_yellow}, dither={dither}: {time:.1f} ms")
