# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the dies look on a screen. Red, green and blue are drawn as the screen's own primaries."""

from __future__ import annotations

import colorsys
from functools import lru_cache

from ._layout import Layout

Color = tuple[int, int, int]

# Each die's share of the screen's red, green and blue light.
_DIES = {"R": (1, 0, 0), "G": (0, 1, 0), "B": (0, 0, 1), "Y": (1, 0.7, 0), "W": (1, 1, 1)}
# LEDs far outshine a screen: a show whose highest drive is this is still drawn at half light.
_HALF_LIGHT_DRIVE = 12
# The hue in degrees at which each name ends.
_HUES = {15: "red", 42: "orange", 75: "yellow", 160: "green", 200: "cyan", 262: "blue"}
_HUES |= {340: "magenta", 360: "red"}


@lru_cache(maxsize=65536)
def mixed(dies: str, drives: tuple[int, ...], brightest: int) -> Color:
    light = [sum(_DIES[die][i] * drive for die, drive in zip(dies, drives)) for i in range(3)]
    # An eye adapts partly to the show and partly to the pixel. A common gain keeps the hue.
    adapted = max((brightest + max(light)) / 2, *light)
    gain = (1 + _HALF_LIGHT_DRIVE / 255) / (adapted + _HALF_LIGHT_DRIVE)
    # A die's light is proportional to its drive, and a screen's is not.
    red, green, blue = (round(255 * min(share * gain, 1) ** (1 / 2.2)) for share in light)
    return red, green, blue


def glow(layout: Layout, state: bytes, brightest: int, only: str | None = None) -> list[Color]:
    """The colour of each pixel, or of one of its dies, in a show whose highest drive is given."""
    colors: list[Color] = []
    for part, drives in layout.dies(state):
        dies = "RGB" + part.order.strip("RGB")
        if only is not None:
            drives = [drives[dies.index(only)] if only in dies else bytes(len(drives[0]))]
        colors += [mixed(only or dies, pixel, brightest) for pixel in zip(*drives)]
    return colors


def name_of(color: Color) -> str:
    hue, saturation, value = colorsys.rgb_to_hsv(*color)
    if not value:
        return "off"
    if saturation < 0.2:
        return "white"
    return next(name for end, name in _HUES.items() if hue * 360 <= end)
