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
_SAMD21 = """import sys
sys.modules['_pixelmap'] = sys.modules['ulab'] = sys
sys.modules['sys'] = type(
    'sys', (), dict(platform='Atmel SAMD21', implementation=sys.implementation, modules=sys.modules)
)
"""
_NO_PIXELBUF = "sys.modules['adafruit_pixelbuf'] = sys\n"
_NO_NEW = "import builtins; builtins.object = type('object', (), {})\n"
# What to do on the Pico first, so that it stands in for each kind of build.
BUILDS = {
    "pico": "",
    "express": _SAMD21,
    "trinkey": _SAMD21 + _NO_NEW,
    "trinket": _SAMD21 + _NO_NEW + _NO_PIXELBUF,
}
SAMD21_BUILDS = ("express", "trinkey", "trinket")
_HEAP = """
import gc, board, digitalio, neopixel_write
gc.collect()
before = gc.mem_alloc()
{}
gc.collect()
print(gc.mem_alloc() - before)
"""
PEERS_STRIP = "import neopixel\npixels = neopixel.NeoPixel(board.GP2, 100, bpp=4, brightness=0.5)"


def our_strip(part: str) -> str:
    return (
        "from sk68xx_pixels import SK68xx\n"
        f"pixels = SK68xx(board.GP2, 100, '{part}', brightness=0.5, max_current=500)"
    )


def heap(libraries: list[Path], build: str, program: str) -> int:
    """The bytes of heap that a program keeps."""
    return int(emulator.run(BUILDS[build] + _HEAP.format(program), libraries).output)


def stage(folder: Path, compiler: str | None) -> list[Path]:
    """Our modules and Adafruit's, compiled if there is a compiler."""
    for source in emulator.board_sources():
        staged = folder / source.relative_to(emulator.ROOT)
        staged.parent.mkdir(exist_ok=True)
        shutil.copy(source, staged)
    for source in Path(__file__).parent.glob("on_board*.py"):
        shutil.copy(source, folder)
    for package, module, name in (
        ("neopixel", "neopixel", "neopixel"),
        ("pixelbuf", "adafruit_pixelbuf", "python_pixelbuf"),
    ):
        source = Path(str(distribution(f"adafruit-circuitpython-{package}").locate_file(module)))
        shutil.copy(source.with_suffix(".py"), folder / f"{name}.py")
    if compiler:
        for source in list(folder.rglob("*.py")):
            subprocess.run([compiler, source.relative_to(folder)], cwd=folder, check=True)
            source.unlink()
    return list(folder.iterdir())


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
        print("\nPico: skipped. Type 'make firmware' first.")
        return
    compiler = os.environ.get("SK68XX_MPY_CROSS")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = stage(Path(scratch), compiler)
        if compiler:
            print("\nEmulated Pico: heap for importing the .mpy files and making 100 dimmed pixels")
            print(f"{'neopixel':32}{heap(libraries, 'pico', PEERS_STRIP):7} B")
            for build in BUILDS:
                for part in ("SK5812-007", "SKC6812RGBY-000"):
                    label = f"{build}, {part}"
                    print(f"{label:32}{heap(libraries, build, our_strip(part)):7} B")
        else:
            print("\nHeap: skipped. Set SK68XX_MPY_CROSS to the firmware's mpy-cross.")
        table.heading("Emulated Pico, beside neopixel")
        for n in sizes:
            measure(libraries, f"driver({n})")
            measure(libraries, f"correction({n})" if n == 300 else f"pio({n})")
        print("\nEmulated Pico: several lines, zones and packets")
        for module, call in (
            ("on_board", "lines()"),
            ("on_board", "arrays()"),
            ("on_board_zones", "main()"),
            ("on_board_network", "packets()"),
        ):
            script = f"import {module}\n{module}.{call}"
            print(emulator.run(script, libraries, seconds=1800).output, end="")
        table.heading("Emulated Pico with no ulab and no _pixelmap, as on a SAMD21 Express")
        measure(libraries, "driver(100)", BUILDS["express"])  # about as many as such a board holds
        table.heading("Emulated Pico with the Python PixelBuf of the small boards, beside neopixel")
        measure(libraries, "driver(100)", _SAMD21 + PYTHON_PIXELBUF)
