# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the manual's animations, by playing the examples with ``sk68xx run --gif``.

Usage: ``python -m tools.pictures FOLDER [NAME ...]``
"""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from PIL import Image, ImageDraw, ImageSequence, ImageStat

from sk68xx_sim._drawing import shapes

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
_BOARD = (12, 12, 14)
_PANEL = "32x8,columns,zigzag"
_TURNS = " ".join(f"--input A0={step * 10}%@{step / 2}" for step in range(11))
# Each example's number of pixels, its layout, and the options that play one round of its loop.
# An example with points needs no layout.
PICTURES = {
    "asyncio": (8, "8x1", "--frames 150"),
    "battery_light": (8, "8x1", "--input GP17@8 --frames 22"),
    "button_lamp": (8, "8x1", "--input GP17@1,2,3"),
    "first": (8, "8x1", "--frames 25"),
    "gif": (256, "16x16,zigzag", "--frames 7"),
    "hsv": (24, "8x3", "--frames 37"),
    "keyboard": (18, "6x3", "--frames 33"),
    "led_animation": (24, "24x1", "--frames 100"),
    "ledmap": (27, "", "--frames 15"),
    "measured": (100, "", "--frames 41"),
    "pi_gif": (64, "8x8", "--frames 7"),
    "pi_service": (30, "30x1", "--frames 1"),
    "plasma": (256, _PANEL, "--frames 41"),
    "raspberry_pi": (16, "16x1", "--frames 9"),
    "reverse_rotate": (16, "16x1", "--frames 27"),
    "ring": (24, "ring", "--frames 25"),
    "rings": (241, "", "--frames 67"),
    "sign": (1024, "32x32,zigzag", "--frames 62"),
    "simpletest": (16, "16x1", ""),
    "sprite": (256, _PANEL, "--frames 41"),
    "sunrise": (24, "ring", ""),
    "test_card": (256, _PANEL, "--frames 41"),
    "tunable_white": (8, "8x1", _TURNS),
    "wearable": (16, "ring", "--frames 17"),
    "yellow": (8, "8x1", ""),
}
# The real load would make another picture each time.
_STEADY_LOAD = """
import itertools, os
loads = itertools.cycle((0.1, 0.2, 0.5, 0.8, 1, 0.7, 0.4, 0.2))
os.getloadavg, os.cpu_count = lambda: [next(loads)], lambda: 1
"""
_QUICK_DAWN = ("MINUTES = 30\nSTEPS = 3600", "MINUTES = 0.1\nSTEPS = 40")
_PRINT_POINTS = """
from sk68xx_core.panel import watchers
watchers.append(lambda pixels, start, width, tiles, places: print("points", width, *places))
"""


def supply_files(folder: Path) -> list[Path]:
    """Put what the examples load into a folder, and return the copies."""
    paths = [path for kind in ("bmp", "gif", "json") for path in EXAMPLES.glob(f"*.{kind}")]
    return [Path(shutil.copy(path, folder)) for path in paths]


def record(name: str, folder: Path) -> tuple[Path, shapes.Places]:
    """Play an example in an empty folder. Return its GIF, and where that has each pixel."""
    count, layout, options = PICTURES[name]
    source = (EXAMPLES / f"sk68xx_{name}.py").read_text("utf-8")
    source = source.replace(*_QUICK_DAWN)
    (folder / "code.py").write_text(_STEADY_LOAD + _PRINT_POINTS + source, "utf-8")
    supply_files(folder)
    command = [sys.executable, "-m", "sk68xx_sim", "run", "code.py", "--gif", "glow.gif"]
    command += [*options.split(), *(["--layout", layout] if layout else [])]
    output = subprocess.check_output(command, cwd=folder, text=True)
    if layout:
        return folder / "glow.gif", shapes.read(layout)(count)
    width, *places = map(int, re.findall(r"(?m)^points (.*)", output)[0].split())
    return folder / "glow.gif", [(n, at % width, at // width) for n, at in enumerate(places)]


def draw(name: str, target: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        _flatten(*record(name, Path(scratch)), target)


def _flatten(source: Path, places: shapes.Places, target: Path) -> None:
    """Redraw the GIF as flat squares in an animated PNG, since a glow takes far more bytes."""
    # The GIF has a cell for each pixel, and one of margin all round.
    centres = [(x + 1.5, y + 1.5) for _, x, y in places]
    columns, rows = (max(along) + 1.5 for along in zip(*centres))
    cell = int(min(32, 620 / columns, 240 / rows))
    half = round(cell * 0.38)
    frames, durations = [], []
    with Image.open(source) as gif:
        step = gif.width / columns
        for glowing in ImageSequence.Iterator(gif):
            colors = glowing.convert("RGB")
            frame = Image.new("RGB", (round(columns * cell), round(rows * cell)), _BOARD)
            pen = ImageDraw.Draw(frame)
            for x, y in centres:
                left, top = round(x * cell) - half, round(y * cell) - half
                square = (left, top, left + 2 * half - 1, top + 2 * half - 1)
                color: Any = colors.getpixel((int(x * step), int(y * step)))
                pen.rounded_rectangle(square, cell // 8, color)
            frames.append(frame)
            durations.append(glowing.info["duration"])
    light = [sum(ImageStat.Stat(frame).sum) for frame in frames]
    start = light.index(max(light)) if light[0] == min(light) else 0  # never open on a dark frame
    first, *rest = frames[start:] + frames[:start]
    durations = durations[start:] + durations[:start]
    first.save(target, save_all=True, append_images=rest, duration=durations, optimize=True)


def main() -> None:
    for name in sys.argv[2:] or PICTURES:
        target = Path(sys.argv[1], f"{name}.png")
        draw(name, target)
        print(f"{target}: {target.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
