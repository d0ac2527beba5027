# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the manual's animations, by playing the examples with ``sk68xx run --gif``.

Usage: ``python -m tools.pictures FOLDER [NAME ...]``
"""

from __future__ import annotations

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
PICTURES = {
    "asyncio": (8, "8x1", "--frames 150"),
    "battery_light": (8, "8x1", "--input GP17@8 --frames 22"),
    "button_lamp": (8, "8x1", "--input GP17@1,2,3"),
    "first": (8, "8x1", "--frames 25"),
    "gif": (256, "16x16,zigzag", "--frames 7"),
    "hsv": (24, "8x3", "--frames 37"),
    "keyboard": (18, "6x3", "--frames 33"),
    "led_animation": (24, "24x1", "--frames 100"),
    "pi_gif": (64, "8x8", "--frames 7"),
    "pi_service": (30, "30x1", "--frames 1"),
    "plasma": (256, _PANEL, "--frames 41"),
    "raspberry_pi": (16, "16x1", "--frames 9"),
    "reverse_rotate": (16, "16x1", "--frames 27"),
    "ring": (24, "ring", "--frames 25"),
    "scrolling_text": (256, _PANEL, "--frames 62"),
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
_LETTERS = {
    "H": "#...# #...# #...# ##### #...# #...# #...#",
    "E": "##### #.... #.... ####. #.... #.... #####",
    "L": "#.... #.... #.... #.... #.... #.... #####",
    "O": ".###. #...# #...# #...# #...# #...# .###.",
}


def tiny_font() -> bytes:
    """A stand-in for Adafruit's ``font5x8.bin``, with only the letters that the recipe shows.

    The format is the width and the height, then a byte for each column of 256 characters.
    """
    columns = bytearray(256 * 5)
    for letter, rows in _LETTERS.items():
        for y, row in enumerate(rows.split()):
            for x, dot in enumerate(row):
                columns[ord(letter) * 5 + x] |= (dot == "#") << y
    return bytes((5, 8)) + columns


def supply_files(folder: Path) -> list[Path]:
    """Put what the examples load into a folder. Return the files that a board needs too."""
    shutil.copy(Path(__file__).with_name("gifio_by_pillow.py"), folder / "gifio.py")
    font = folder / "font5x8.bin"
    font.write_bytes(tiny_font())
    artwork = [*EXAMPLES.glob("*.bmp"), *EXAMPLES.glob("*.gif")]
    return [font, *(Path(shutil.copy(path, folder)) for path in artwork)]


def record(name: str, folder: Path) -> Path:
    """Play an example in an empty folder, and return its GIF."""
    _, layout, options = PICTURES[name]
    source = (EXAMPLES / f"sk68xx_{name}.py").read_text("utf-8")
    source = source.replace(*_QUICK_DAWN)
    (folder / "code.py").write_text(_STEADY_LOAD + source, "utf-8")
    supply_files(folder)
    command = [sys.executable, "-m", "sk68xx_sim", "run", "code.py", "--gif", "glow.gif"]
    command += ["--layout", layout, *options.split()]
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE)
    return folder / "glow.gif"


def draw(name: str, target: Path) -> None:
    """Redraw the GIF as flat squares in an animated PNG, since a glow takes far more bytes."""
    count, layout, _ = PICTURES[name]
    # The GIF has a cell for each pixel, and one of margin all round.
    centres = [(x + 1.5, y + 1.5) for _, x, y in shapes.read(layout)(count)]
    columns, rows = (max(along) + 1.5 for along in zip(*centres))
    cell = int(min(32, 620 / columns, 240 / rows))
    half = round(cell * 0.38)
    frames, durations = [], []
    with tempfile.TemporaryDirectory() as scratch, Image.open(record(name, Path(scratch))) as gif:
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
