# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the files that the panel recipes load.

Usage: ``python -m tools.artwork FOLDER``
"""

from __future__ import annotations

import json
import math
import sys
from pathlib import Path

from PIL import Image

_HEART = """
..rr.rr..
.rwrrrrr.
rwrrrrrrr
rrrrrrrrr
.rrrrrrr.
..rrrrr..
...rrr...
....r....
"""
_INKS = {".": (0, 0, 0), "r": (255, 0, 24), "w": (255, 160, 160)}
_WAVE = [(0, 0, 0), (0, 0, 0), (0, 0, 40), (0, 24, 120), (0, 120, 200), (0, 24, 120), (0, 0, 40)]


def _indexed(width: int, values: list[int], colors: list[tuple[int, int, int]]) -> Image.Image:
    image = Image.frombytes("P", (width, len(values) // width), bytes(values))
    image.putpalette([drive for color in colors for drive in color])
    return image


def _heart(path: Path) -> None:
    rows = _HEART.split()
    values = [list(_INKS).index(ink) for row in rows for ink in row]
    _indexed(len(rows[0]), values, list(_INKS.values())).save(path)


def _rings(path: Path, side: int, colors: list[tuple[int, int, int]], milliseconds: int) -> None:
    """Rings of those colours, which spread by a pixel in each frame."""
    middle = (side - 1) / 2
    radii = [round(math.hypot(x - middle, y - middle)) for y in range(side) for x in range(side)]
    first, *rest = (
        _indexed(side, [(radius - step) % len(colors) for radius in radii], colors)
        for step in range(len(colors))
    )
    first.save(path, save_all=True, append_images=rest, duration=milliseconds, loop=0)


def _tree(path: Path, count: int = 100, turns: int = 6) -> None:
    """A string that winds up a cone, in metres from the middle of its foot."""
    leds = []
    for led in range(count):
        radius = math.sqrt(1 - led / count)  # so that the LEDs are evenly spaced
        angle = math.tau * turns * radius
        place = (0.6 * radius * math.cos(angle), 0.6 * radius * math.sin(angle), 1.6 * (1 - radius))
        leds.append(json.dumps([round(metres, 2) + 0.0 for metres in place]))
    rows = [", ".join(leds[first : first + 4]) for first in range(0, count, 4)]
    path.write_text("[\n  " + ",\n  ".join(rows) + "\n]\n", "utf-8")


def draw(folder: Path) -> None:
    _heart(folder / "heart.bmp")
    _rings(folder / "ripples.gif", 16, _WAVE, 100)
    swell = [(1 - math.cos(math.tau * step / 15)) / 2 for step in range(15)]
    blues = [(0, round(110 * share**2), round(50 + 130 * share)) for share in swell]
    _rings(folder / "waves.gif", 32, blues, 40)
    _tree(folder / "tree.json")


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
