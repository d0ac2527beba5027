# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the files that the panel recipes load.

Usage: ``python -m tools.artwork FOLDER``
"""

from __future__ import annotations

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
_SIDE = 16


def _indexed(width: int, values: list[int], colors: list[tuple[int, int, int]]) -> Image.Image:
    image = Image.frombytes("P", (width, len(values) // width), bytes(values))
    image.putpalette([drive for color in colors for drive in color])
    return image


def draw(folder: Path) -> list[Path]:
    heart, ripples = folder / "heart.bmp", folder / "ripples.gif"
    rows = _HEART.split()
    values = [list(_INKS).index(ink) for row in rows for ink in row]
    _indexed(len(rows[0]), values, list(_INKS.values())).save(heart)

    middle = (_SIDE - 1) / 2
    radii = [round(math.hypot(x - middle, y - middle)) for y in range(_SIDE) for x in range(_SIDE)]
    first, *rest = (
        _indexed(_SIDE, [(radius - step) % len(_WAVE) for radius in radii], _WAVE)
        for step in range(len(_WAVE))
    )
    first.save(ripples, save_all=True, append_images=rest, duration=100, loop=0)
    return [heart, ripples]


if __name__ == "__main__":
    draw(Path(sys.argv[1]))
