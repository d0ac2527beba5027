# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the dies look on a screen, from the bytes alone.

Red, green and blue are drawn as the screen's own primaries, for an eye that has adapted to white.
"""

from __future__ import annotations

import colorsys
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile

from .._lineup import Lineup, Pixel, State
from ..virtual_chain import VirtualChain

Color = tuple[int, int, int]
Shares = tuple[float, ...]  # of red, green and blue

_YELLOW = (1, 0.6, 0)  # a yellow die on its own, which is purer than any colour of a screen
# How fast the red and the blue die take the eye off that: a little blue makes a warm white.
_YELLOW_YIELDS = (1, 0, 6)
_DAYLIGHT_K = 6500  # a screen's white
# LEDs far outshine a screen: a show whose highest drive is this is still drawn at half light.
_HALF_LIGHT_DRIVE = 12
_FAINTEST = 0.06  # of a screen's light: any lit pixel outshines the grey of an unlit one
# The hue in degrees at which each name ends.
_HUES = {15: "red", 42: "orange", 75: "yellow", 160: "green", 200: "cyan", 262: "blue"}
_HUES |= {340: "magenta", 360: "red"}


def _white(part: Profile, **correction: Any) -> Pixel:
    leds = VirtualChain()
    SK68xx(leds, 1, part, correction=Correction(**correction)).fill(0xFFFFFF)
    return leds.pixels[0]


@lru_cache(maxsize=64)
def _optics(part: Profile) -> tuple[Shares, Shares]:
    """The drives of red, green and blue that make daylight, and those that match the fourth die."""
    try:
        daylight = tuple(max(drive, 1) / 255 for drive in _white(part, white=_DAYLIGHT_K)[:3])
        if "Y" not in part.order:
            return daylight, (1, 1, 1)
        *rest, yellow = _white(part, use_yellow=True)
        return daylight, tuple((255 - drive) / yellow for drive in rest)
    except ValueError:  # the profile gives no wavelengths
        return (1, 1, 1), _YELLOW if "Y" in part.order else (1, 1, 1)


def _nearness(light: list[float], daylight: Shares) -> float:
    """1 with as much blue as daylight has, and 0 with none or as much as equal drives have.

    Balancing by this draws every white between the last two as white, and alters no pure colour.
    """
    rest = min(light[0] / daylight[0], light[1] / daylight[1])
    blue, wanted = min(light[2] / rest, 1) if rest else 1, daylight[2]
    return blue / wanted if blue <= wanted else (1 - blue) / (1 - wanted)


def _light(part: Profile, drives: Pixel) -> list[float]:
    """The screen's red, green and blue light for one pixel."""
    daylight, fourth_shares = _optics(part)
    fourth = sum(drives[3:])
    light = [drive + fourth * share for drive, share in zip(drives, fourth_shares)]
    nearness = _nearness(light, daylight)
    light = [own / (1 - nearness * (1 - day)) for own, day in zip(light, daylight)]
    if "Y" in part.order:
        others = sum(drive * weight for drive, weight in zip(drives, _YELLOW_YIELDS))
        light[1] = max(light[1], fourth * _YELLOW[1] - others)
    return light


@lru_cache(maxsize=8192)  # the collector stops every thread while it walks a larger one
def on_screen(part: Profile, drives: Pixel, brightest: float) -> Color:
    light = _light(part, drives)
    # An eye adapts partly to the show and partly to the pixel. A common gain keeps the hue.
    adapted = max((brightest + max(light)) / 2, *light)
    gain = (1 + _HALF_LIGHT_DRIVE / 255) / (adapted + _HALF_LIGHT_DRIVE)
    strongest = max(light) or 1
    gain = min(max(gain, _FAINTEST / strongest), 1 / strongest)
    # A die's light is proportional to its drive, and a screen's is not.
    red, green, blue = (round(255 * (share * gain) ** (1 / 2.2)) for share in light)
    return red, green, blue


def glow(
    lineup: Lineup,
    state: State,
    brightest: float,
    only: str | None = None,
    dots: Iterable[Sequence[int]] = (),
) -> list[Color]:
    """The colour of each pixel, or of one of its dies, in a show whose highest drive is given.

    :param dots: The pixels that each colour stands for. A dot has each die at its brightest.
    """
    parts: list[Profile] = []
    pixels: list[Pixel] = []
    for part, drives in lineup.dies(state):
        if only is not None:
            dies = "RGB" + part.order.strip("RGB")
            drives = [own if die == only else bytes(len(own)) for die, own in zip(dies, drives)]
        parts += [part] * len(drives[0])
        pixels += zip(*drives)
    colors = []
    for dot in dots or [[index] for index in range(lineup.count)]:
        index, peak = dot[0], pixels[dot[0]]
        if len(dot) > 1:
            shared = [pixels[at] for at in dot]
            index = dot[shared.index(max(shared, key=len))]  # a part that has all their dies
            peak = tuple(map(max, zip_longest(*shared, fillvalue=0)))
        colors.append(on_screen(parts[index], peak, brightest))
    return colors


def name_of(color: Color) -> str:
    hue, saturation, value = colorsys.rgb_to_hsv(*color)
    if not value:
        return "off"
    if saturation < 0.2:
        return "white"
    if saturation < 0.75 and 25 < hue * 360 < 55:  # down to about 2700 K
        return "warm white"
    return next(name for end, name in _HUES.items() if hue * 360 <= end)
