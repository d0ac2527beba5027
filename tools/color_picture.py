# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the manual's picture of colour correction, and prints its figures on the yellow die.

Usage: ``python -m tools.color_picture FILE``
"""

from __future__ import annotations

import sys
from typing import Any

import numpy
from matplotlib.figure import Figure

from sk68xx_color import Correction, _die_light
from sk68xx_pixels import SK68xx
from sk68xx_profiles import PROFILES, Profile, find
from sk68xx_sim import VirtualChain

XYZ_TO_SCREEN = [[3.2406, -1.5372, -0.4986], [-0.9689, 1.8758, 0.0415], [0.0557, -0.2040, 1.0570]]
GREYS = [level * 0x010101 for level in range(0, 256, 17)]


def light(part: Profile, color: int, correction: Correction | None) -> tuple[Any, float]:
    """The modelled CIE XYZ of one pixel in mcd, and its typical mA."""
    leds = VirtualChain()
    SK68xx(leds, 1, part, correction=correction).fill(color)
    dies = [_die_light(part, die) for die in ("red", "green", "blue", "yellow")[: part.bpp]]
    return numpy.array(leds.pixels[0]) @ dies / 255, leds.current


def draw(path: str) -> None:
    figure = Figure(figsize=(9, 2.6), layout="constrained")
    corrections = {
        "Before": None,
        "Correction(gamma=2.2, white=6500)": Correction(gamma=2.2, white=6500),
    }
    for axes, (title, correction) in zip(figure.subplots(1, 2, sharey=True), corrections.items()):
        ramps = numpy.array(
            [[light(part, grey, correction)[0] for grey in GREYS] for part in PROFILES]
        )
        screen = numpy.clip(ramps @ numpy.transpose(XYZ_TO_SCREEN), 0, None)
        screen /= screen.max(axis=(1, 2), keepdims=True)  # each part at its own exposure
        axes.imshow(screen ** (1 / 2.2), aspect="auto", interpolation="nearest")
        axes.set(title=title, xlabel="grey level")
        axes.set_xticks([0, 5, 10, 15], ["0", "85", "170", "255"])
        axes.set_yticks(range(len(PROFILES)), [part.name for part in PROFILES])
    figure.savefig(path, dpi=100, metadata={"Software": None})


def main() -> None:
    draw(sys.argv[1])
    for color, white in ((0xFFFF00, None), (0xFF4000, None), (0xFFFFFF, 2700), (0xFFFFFF, 6500)):
        for use_yellow in (False, True):
            xyz, ma = light(
                find("SKC6812RGBY"), color, Correction(white=white, use_yellow=use_yellow)
            )
            print(f"{color:#08x} {white=} {use_yellow=}: {xyz[1]:.0f} mcd, {ma:.1f} mA")


if __name__ == "__main__":
    main()
