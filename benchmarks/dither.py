# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What dithering costs, on this computer and on the emulated Pico.

Usage: ``python -m benchmarks.dither``
"""

import os
import tempfile
from pathlib import Path

from benchmarks import pico
from benchmarks.cpython import PART, Nowhere, microseconds
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from tools import emulator


def main() -> None:
    print("\nDithering on CPython: show() of 1024 RGB pixels, with gamma, white and a budget")
    for label, dither, milliamps in (
        ("no dither", False, 50_000),
        ("dither", True, 50_000),
        ("dither, limiting", True, 1024),
    ):
        pixels = SK68xx(Nowhere(), 1024, PART, brightness=0.3, max_current=milliamps, dither=dither)
        pixels.correction = Correction(gamma=2.2, white=2700)
        pixels.fill(0xC0A080)
        print(f"{label}: {microseconds(pixels.show):.0f} µs")
    if emulator.firmware() is None:
        return
    print("\nDithering on the emulated Pico")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = pico.stage(Path(scratch), os.environ.get("SK68XX_MPY_CROSS"))
        script = "import on_board_dither as bench\nbench.frames()\nbench.knob()"
        print(emulator.run(script, libraries, seconds=1800).output, end="")


if __name__ == "__main__":
    main()
