# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws the manual's picture of one dim fade, with and without dithering.

Usage: ``python -m tools.dim_picture FILE``
"""

from __future__ import annotations

import sys

import numpy
from matplotlib.figure import Figure
from numpy.typing import NDArray

from sk68xx_color import Correction, _die_light
from sk68xx_pixels import SK68xx
from sk68xx_profiles import find
from sk68xx_sim import VirtualChain
from tools.color_picture import XYZ_TO_SCREEN

PART = find("SK5812-007")
DIES = ("red", "green", "blue")
PERCENTS = numpy.linspace(0, 3, 400)


def mean_drives(dither: bool) -> NDArray[numpy.float64]:
    """Red, green and blue at each brightness, averaged over a lamp of 24 pixels."""
    leds = VirtualChain()
    pixels = SK68xx(leds, 24, PART, auto_write=False, correction=Correction(white=2700))
    pixels.dither = dither
    pixels.fill(0xFFFFFF)
    for percent in PERCENTS:
        pixels.brightness = percent / 100
        pixels.show()
    return numpy.array(leds.frames).mean(axis=1)


def main() -> None:
    figure = Figure(figsize=(9, 3.2), layout="constrained")
    bars, charts = figure.subplots(2, 2, sharex=True, sharey="row", height_ratios=(1, 3))
    fades = [mean_drives(dither) for dither in (False, True)]
    lights = numpy.array(fades) @ [_die_light(PART, die) for die in DIES]
    screens = numpy.clip(lights @ numpy.transpose(XYZ_TO_SCREEN), 0, None)
    screens = (screens / screens.max()) ** (1 / 2.2)
    for bar, chart, dither, fade, screen in zip(bars, charts, (False, True), fades, screens):
        bar.imshow([screen], aspect="auto", interpolation="nearest", extent=(0, 3, 0, 1))
        bar.set(title=f"dither={dither}", yticks=[])
        for die, drives in zip(DIES, fade.T):
            chart.plot(PERCENTS, drives, color=f"tab:{die}", label=die)
        chart.set(xlabel="brightness, %")
    charts[0].set(ylabel="mean value sent")
    charts[0].legend(frameon=False)
    figure.savefig(sys.argv[1], dpi=100, metadata={"Software": None})


if __name__ == "__main__":
    main()
