# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tests a function on a computer, with no hardware. Run it with pytest or python."""

from sk68xx_pixels import SK68xx
from sk68xx_sim import VirtualChain


def show_battery(pixels, percent):
    lit = len(pixels) * percent // 100
    pixels[:] = [0x00FF00] * lit + [0] * (len(pixels) - lit)


def test_half_a_battery_lights_half_the_bar():
    leds = VirtualChain()
    show_battery(SK68xx(leds, 4, "SK5812-007"), 50)
    assert leds.pixels == [(0, 255, 0), (0, 255, 0), (0, 0, 0), (0, 0, 0)]
    assert len(leds.frames) == 1  # no half-drawn frame went out
    assert leds.current < 30  # mA


if __name__ == "__main__":
    test_half_a_battery_lights_half_the_bar()
    print("passed")
