# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Runs on_board.py in the emulated Pico, whose clock makes the figures repeatable."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from importlib.metadata import distribution
from pathlib import Path

from benchmarks import table
from tools import emulator

PYTHON_PIXELBUF = (
    "import sys, python_pixelbuf; sys.modules['adafruit_pixelbuf'] = python_pixelbuf\n"
)
HEAP = """
import gc, board, digitalio, neopixel_write, adafruit_pixelbuf
gc.collect()
before = gc.mem_alloc()
import {}
gc.collect()
print(gc.mem_alloc() - before)
"""


def stage(folder: Path, compiler: str | None) -> list[Path]:
    """Our modules and Adafruit's, compiled if there is a compiler."""
    for source in (*emulator.board_modules(), Path(__file__).with_name("on_board.py")):
        shutil.copy(source, folder)
    for package, module, name in (
        ("neopixel", "neopixel", "neopixel"),
        ("pixelbuf", "adafruit_pixelbuf", "python_pixelbuf"),
    ):
        source = Path(str(distribution(f"adafruit-circuitpython-{package}").locate_file(module)))
        shutil.copy(source.with_suffix(".py"), folder / f"{name}.py")
    if compiler:
        for source in folder.glob("*.py"):
            subprocess.run([compiler, source.name], cwd=folder, check=True)
    return list(folder.glob("*.mpy" if compiler else "*.py"))


def measure(libraries: list[Path], call: str, prelude: str = "") -> None:
    script = f"{prelude}import on_board\non_board.{call}"
    for line in emulator.run(script, libraries, seconds=1800).output.splitlines():
        label, n, ours, peer, wire, garbage, remark = line.split("|")
        if remark:
            print(f"{label:32}{n:>7}  {remark}")
            continue
        note = f"{garbage} B allocated"
        if "PIO" in label:
            note += f"; {1e6 / float(ours):.1f} fps, peer {1e6 / float(peer):.1f}"
        table.row(label, int(n), float(ours), float(peer), float(wire or 0), note)


def main(sizes: list[int]) -> None:
    if emulator.firmware() is None:
        print("\nPico: skipped. Set SK68XX_FIRMWARE to a CircuitPython UF2 image for the Pico.")
        return
    compiler = os.environ.get("SK68XX_MPY_CROSS")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = stage(Path(scratch), compiler)
        if compiler:
            print("\nEmulated Pico: heap taken by importing the .mpy files")
            for module in ("neopixel", "sk68xx_pixels"):
                used = emulator.run(HEAP.format(module), libraries).output.strip()
                print(f"{module:32}{used:>7} B")
        else:
            print("\nHeap: skipped. Set SK68XX_MPY_CROSS to the firmware's mpy-cross.")
        table.heading("Emulated Pico, beside neopixel")
        for n in sizes:
            measure(libraries, f"driver({n})")
            measure(libraries, f"correction({n})" if n == 300 else f"pio({n})")
        table.heading("Emulated Pico with the Python PixelBuf of the small boards, beside neopixel")
        for n in sizes:
            if n <= 300:  # no more would fit on such a board
                measure(libraries, f"driver({n})", PYTHON_PIXELBUF)
