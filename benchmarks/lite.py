# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The small driver on the emulated Pico: its speed, and what fits the RAM of a SAMD21.

Usage: ``python -m benchmarks.lite``
"""

from __future__ import annotations

import os
import subprocess
import tempfile
from importlib.metadata import distribution
from pathlib import Path

from benchmarks import pico, table
from tools import emulator

RGB, RGBY = "SK5812-007", "SKC6812RGBY-000"
SOURCE = emulator.ROOT / "sk68xx_lite.py"
# This hoards all of the heap but 18 kB, which is about what a SAMD21 has free.
LEAVE_18_KB = """
import board, digitalio, gc, neopixel_write
hoard = None
room = [bytearray(18_000)]
def take_the_rest():
    global hoard
    for size in (4096, 256, 0):
        try:
            while True:
                hoard = (hoard, bytearray(size)) if size else (hoard,)
        except MemoryError:
            gc.collect()
take_the_rest()
room[0] = None
gc.collect()
"""
_RUN_PROGRAM = """
try:
    import program
    hoard = None
    print("fits")
except MemoryError:
    hoard = None
"""
_STRIP = """
import board
from {driver} import SK68xx
pixels = SK68xx(board.GP2, {n}, "{part}", max_current={budget}, auto_write=False)
"""
DRAW = """
pixels.fill(0xFFFFFF)
pixels[0] = (1, 2, 3)
pixels.show()
"""
SLICE = """
pixels[:] = [0xFFFFFF] * len(pixels)
pixels.show()
"""
BLIT = """
pixels.blit(bytes(3 * len(pixels)))
pixels.show()
"""
_ANIMATE = """
from adafruit_led_animation.animation.{module} import {name}
effect = {name}(pixels, {arguments})
effect.speed = 0.001
while effect.draw_count < 30:
    effect.animate()
"""
# LED_Animation's effects for a strip, and the arguments that each needs.
EFFECTS = {
    "Blink": "speed=1, color=0xFF0000",
    "Chase": "speed=1, color=0xFF0000",
    "ColorCycle": "speed=1",
    "Comet": "speed=1, color=0xFF0000",
    "CustomColorChase": "speed=1",
    "MulticolorComet": "speed=1, colors=[(255, 0, 0), (0, 0, 255)]",
    "Pacman": "speed=1",
    "Pulse": "speed=1, color=0xFF0000",
    "Rainbow": "speed=1",
    "RainbowChase": "speed=1",
    "RainbowComet": "speed=1",
    "RainbowSparkle": "speed=1",
    "Solid": "color=0xFF0000",
    "Sparkle": "speed=1, color=0xFF0000",
    "SparklePulse": "speed=1, color=0xFF0000",
}


def strip(n: int, part: str, driver: str = "sk68xx_lite") -> str:
    """The start of a program, with a budget that dims white."""
    return _STRIP.format(driver=driver, n=n, part=part, budget=5 * n)


def animate(effect: str) -> str:
    """The rest of a program, which plays 30 frames of an effect."""
    module = effect.lower().replace("multicolor", "multicolor_")
    return _ANIMATE.format(module=module, name=effect, arguments=EFFECTS[effect])


def compiled(source: Path, folder: Path, compiler: str | Path) -> Path:
    """A module or a package as ``.mpy``, in the folder."""
    for file in source.rglob("*.py") if source.is_dir() else [source]:
        name = file.relative_to(source.parent)
        target = folder / name.with_suffix(".mpy")
        target.parent.mkdir(parents=True, exist_ok=True)
        subprocess.run([compiler, "-o", target, name], cwd=source.parent, check=True)
    return folder / (source.name if source.is_dir() else f"{source.stem}.mpy")


def led_animation() -> Path:
    package = distribution("adafruit-circuitpython-led-animation")
    return Path(str(package.locate_file("adafruit_led_animation")))


def fits(program: str, libraries: list[Path], build: str = "pico") -> bool:
    """Whether a program compiles in 18 kB, as code.py must, and runs there to its end."""
    script = pico.BUILDS[build] + LEAVE_18_KB + _RUN_PROGRAM
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "program.py")
        path.write_text(program, "utf-8")
        return emulator.run(script, [*libraries, path]).output == "fits\n"


def most_pixels(driver: str, drawing: str, libraries: list[Path], build: str = "pico") -> str:
    """How many RGB and RGBY pixels fit, to within a tenth."""
    columns = ""
    for name, part in (("RGB", RGB), ("RGBY", RGBY)):
        low, high = 0, 2048
        while high - low > max(low // 10, 1):
            middle = (low + high) // 2 if low else high // 4 or 1
            if fits(strip(middle, part, driver) + drawing, libraries, build):
                low = middle
            else:
                high = middle
        columns += f"{low:7} {name}"
    return columns


def speed(libraries: list[Path], n: int) -> None:
    for peer, prelude in (("a native", ""), ("the Python", pico.PYTHON_PIXELBUF)):
        table.heading(f"Emulated Pico: sk68xx_lite, beside neopixel on {peer} PixelBuf")
        script = f"{prelude}import on_board_lite\non_board_lite.speed({n})"
        for line in emulator.run(script, libraries, seconds=1800).output.splitlines():
            label, ours, theirs = line.split("|")
            table.row(label, n, float(ours), float(theirs), None)


def room(folder: Path, compiler: str) -> None:
    driver = compiled(SOURCE, folder, compiler)
    heap = pico.heap([driver], "pico", strip(100, RGBY))
    print(f"\nEmulated Pico: sk68xx_lite.mpy keeps {heap} B with 100 RGBY pixels and a budget")
    print("The most pixels in 18 kB, as on a SAMD21, with a budget and a slice")
    for library in (driver, SOURCE):
        print(f"{library.name:32}{most_pixels('sk68xx_lite', SLICE, [library])}", flush=True)
    libraries = [driver, compiled(led_animation(), folder, compiler)]
    print("LED_Animation on 24 RGBY pixels in 18 kB, all as .mpy")
    for effect in EFFECTS:
        does_fit = fits(strip(24, RGBY) + animate(effect), libraries)
        print(f"{effect:32}{'fits' if does_fit else 'does not fit'}", flush=True)


def room_for_the_full_driver(libraries: list[Path]) -> None:
    print("The most pixels in 18 kB with sk68xx_pixels, as .mpy and with a budget")
    for build in ("express", "trinket"):
        for label, drawing in (("one by one", DRAW), ("a slice", SLICE), ("blit", BLIT)):
            counts = most_pixels("sk68xx_pixels", drawing, libraries, build)
            print(f"{f'{build}, {label}':32}{counts}", flush=True)


def main() -> None:
    if emulator.firmware() is None:
        print("\nThe small driver: skipped. Type 'make firmware' first.")
        return
    compiler = os.environ.get("SK68XX_MPY_CROSS")
    with tempfile.TemporaryDirectory() as scratch:
        libraries = pico.stage(Path(scratch), compiler)
        speed(libraries, 100)
        if compiler:
            room(Path(scratch), compiler)
            room_for_the_full_driver(libraries)
        else:
            print("\nWhat fits a SAMD21: skipped. Set SK68XX_MPY_CROSS to the firmware's compiler.")


if __name__ == "__main__":
    main()
