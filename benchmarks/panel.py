# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Taking in a picture and showing it on a panel, on a computer and on the emulated Pico.

Usage: ``python -m benchmarks.panel``
"""

from __future__ import annotations

import os
import random
import shutil
import tempfile
from importlib.metadata import distribution
from pathlib import Path

from PIL import Image

from benchmarks import pico, table
from benchmarks.cpython import PART, Nowhere, microseconds
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from tools import emulator

SIDE = 64
_STRIP = """
from sk68xx_pixels import SK68xx
pixels = SK68xx(board.GP2, 256, "SK5812-007", auto_write=False)
pixels.show()
"""
_PANEL = """
from sk68xx_panel import Panel
panel = Panel(pixels, 16, 16, zigzag=True)
panel.show()
"""


def on_computer() -> None:
    from adafruit_pixel_framebuf import PixelFramebuffer
    from adafruit_pixelbuf import PixelBuf

    class Peer(PixelBuf):
        _transmit = Nowhere.ignore

    n = SIDE * SIDE
    # Two, because Pixel_Framebuf skips the pixels that have not changed.
    noises = [random.Random(seed).randbytes(n * 3) for seed in (1, 2)]
    images = [Image.frombytes("RGB", (SIDE, SIDE), noise) for noise in noises]
    panel = Panel(SK68xx(Nowhere(), n, PART, auto_write=False), SIDE, SIDE, zigzag=True)
    peer = PixelFramebuffer(Peer(n, byteorder="GRB", auto_write=False), SIDE, SIDE)

    def ours() -> None:
        for image in images:
            panel.blit(image)
            panel.show()

    def theirs() -> None:
        for image in images:
            peer.image(image)
            peer.display()

    table.heading("CPython, a panel beside Pixel_Framebuf on adafruit_pixelbuf; best of 7")
    times = [microseconds(action) / len(images) for action in (ours, theirs)]
    table.row(f"{SIDE} x {SIDE} Pillow image, and show", n, *times, 1e6 / PART.max_fps(n))


def on_pico() -> None:
    compiler = os.environ.get("SK68XX_MPY_CROSS")
    print("\nEmulated Pico: drawing on a panel and showing it, without the output's time")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = pico.stage(Path(scratch), compiler)
        for build, call in (("pico", "with_ulab"), ("express", "without_ulab")):
            script = f"{pico.BUILDS[build]}import on_board_panel\non_board_panel.{call}()"
            print(emulator.run(script, libraries, seconds=1800).output, end="")
        if compiler:
            alone, both = (pico.heap(libraries, "pico", code) for code in (_STRIP, _STRIP + _PANEL))
            print(f"Heap that a 16 x 16 panel adds to its strip, from .mpy files: {both - alone} B")


def sign_on_pico() -> None:
    print("\nEmulated Pico: a 32 x 32 GIF behind text, with gamma, white, a budget of 2 A and PIO")
    text = distribution("adafruit-circuitpython-display-text").locate_file("adafruit_display_text")
    ticks = distribution("adafruit-circuitpython-ticks").locate_file("adafruit_ticks.py")
    with tempfile.TemporaryDirectory() as scratch:
        skip = shutil.ignore_patterns("__pycache__")
        shutil.copytree(text, Path(scratch, text.name), ignore=skip)
        shutil.copy(ticks, scratch)
        shutil.copy(emulator.ROOT / "examples/waves.gif", scratch)
        libraries = pico.stage(Path(scratch), os.environ.get("SK68XX_MPY_CROSS"))
        for dither in (False, True):
            script = f"import on_board_sign\non_board_sign.play({dither})"
            print(emulator.run(script, libraries, seconds=1800).output, end="")


def main() -> None:
    on_computer()
    if emulator.firmware() is None:
        print("\nPanels on the Pico: skipped. Type 'make firmware' first.")
    else:
        on_pico()
        sign_on_pico()


if __name__ == "__main__":
    main()
