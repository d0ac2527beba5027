# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A whole sign on the Pico: a 32 x 32 GIF behind text, with gamma, white, a budget and PIO."""

import gc
import time

import bitmaptools
import board
import displayio
import gifio
import terminalio
from adafruit_display_text.bitmap_label import Label

from sk68xx_color import Correction
from sk68xx_panel import Panel
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

FRAMES = 60  # enough to include collecting garbage


def band_of(words: str) -> displayio.Bitmap:
    """The 8 rows that capital letters fill."""
    text = Label(terminalio.FONT, text=words).bitmap
    band = displayio.Bitmap(text.width, 8, 4)
    bitmaptools.blit(band, text, 0, 0, x1=0, y1=2, x2=text.width, y2=10)
    return band


def play(dither: bool) -> None:
    output, look = PIOOutput(board.GP2), Correction(gamma=2.2, white=6500)
    pixels = SK68xx(output, 1024, "SK5812-007", correction=look, max_current=2000, dither=dither)
    panel = Panel(pixels, 32, 32, zigzag=True)
    gif = gifio.OnDiskGif("/lib/waves.gif")
    converter = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565_SWAPPED)
    band, ink = band_of("THE QUICK BROWN FOX"), displayio.Palette(2)
    ink.make_transparent(0)
    ink[1] = 0xFFC000
    stages = (
        ("gifio", lambda _: gif.next_frame()),
        ("its bitmap", lambda _: panel.blit(gif.bitmap, converter)),
        ("text", lambda frame: panel.blit(band, ink, x=-frame, y=12)),
        ("show", lambda _: panel.show()),
    )

    def milliseconds(frames: int) -> float:
        start = time.monotonic_ns()
        for frame in range(frames):
            for _, stage in stages:
                stage(frame)
        return (time.monotonic_ns() - start) / frames / 1e6

    milliseconds(2)  # loads what is needed
    gc.collect()
    free, each = gc.mem_free(), milliseconds(FRAMES)
    print(f"dither={dither}: {each:.1f} ms a frame, {1000 / each:.1f} fps, {free} B of heap free")
    for name, stage in stages:  # each alone, with no wait for the wire and no garbage to collect
        output.wait()
        gc.collect()
        before, start = gc.mem_alloc(), time.monotonic_ns()
        stage(0)
        took = (time.monotonic_ns() - start) / 1e6
        print(f"  {name:42}{took:7.1f} ms{gc.mem_alloc() - before:7} B allocated")
