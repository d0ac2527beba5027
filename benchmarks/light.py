# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a correction and dithering cost, on this computer and on the emulated Pico.

Usage: ``python -m benchmarks.light``
"""

import itertools
import os
import tempfile
from pathlib import Path

from benchmarks import pico
from benchmarks.cpython import PART, Nowhere, microseconds
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from tools import emulator

RGBY = "SKC6812RGBY-000"
_NO_PALETTES = "import sys; sys.modules['bitmapfilter'] = sys\n"
# Each starts on a board of its own, so that its RAM includes the code that it loads.
_ON_PICO = (
    ("1024 RGB", "", "[(RGB, 1024)]"),
    ("1024 RGB, no bitmapfilter", _NO_PALETTES, "[(RGB, 1024)]"),
    ("256 RGB", "", "[(RGB, 256)]"),
    ("103 RGB", "", "[(RGB, 103)]"),
    ("24 RGBY, a cycle of 8", "", "[(RGBY, 24)]"),
    ("100 RGB, no ulab", pico.BUILDS["express"], "[(RGB, 100)]"),
    ("300 RGB, three supplies", "", "[(RGB, 300)], 3"),
    ("A chain of 200 RGB and 100 RGBY", "", "[(RGB, 200), (RGBY, 100)]"),
    ("300 RGBY, use_yellow", "", "[(RGBY, 300)], use_yellow=True"),
)


def on_computer(label: str, part: str, dither: bool, fades: bool = False, **options: float) -> None:
    correction = Correction(gamma=2.2, white=2700, use_yellow=part == RGBY)
    pixels = SK68xx(Nowhere(), 1024, part, auto_write=False, correction=correction, **options)
    pixels.brightness, pixels.dither = 0.3, dither
    pixels[:] = [index * 0x1F3D5B & 0xFFFFFF for index in range(1024)]
    levels = itertools.cycle([step / 997 for step in range(997)])

    def fade() -> None:
        pixels.brightness = next(levels)
        pixels.show()

    print(f"{label:34}{dither!s:7}{microseconds(fade if fades else pixels.show):7.0f}")


def main() -> None:
    print("\nCPython: show() of 1024 pixels with gamma and white; dither, and µs")
    for dither in (False, True):
        on_computer("No budget", PART, dither)
        on_computer("A new brightness in each frame", PART, dither, fades=True)
        on_computer("A budget that is not reached", PART, dither, max_current=50_000)
        on_computer("A budget that limits", PART, dither, max_current=2048)
        on_computer("use_yellow", RGBY, dither)
    if emulator.firmware() is None:
        return
    print("\nEmulated Pico: show() with gamma and white; dither, ms with a budget of 50, 2 and")
    print("1 mA a pixel, then the kB that the strip keeps, and that a frame leaves as garbage")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = pico.stage(Path(scratch), os.environ.get("SK68XX_MPY_CROSS"))
        calls = [(prelude, f"frames({label!r}, {strip})") for label, prelude, strip in _ON_PICO]
        for prelude, call in (*calls, ("", "peer(1024)"), ("", "knob()")):
            script = f"{prelude}from on_board_light import *\n{call}"
            print(emulator.run(script, libraries, seconds=1800).output, end="", flush=True)


if __name__ == "__main__":
    main()
