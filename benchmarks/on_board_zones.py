# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Zones and chains on the Pico, through PIO. It prints a line for each."""

import time

import board
from on_board import microseconds, set_each

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone

RGB, RGBY = "SK5812-007", "SKC6812RGBY-000"


def report(label: str, action: object, pixels: object) -> None:
    print(f"{label:64}{microseconds(action, pixels) / 1000:6.1f} ms")


def report_show(label: str, pixels: SK68xx) -> None:
    pixels.fill(0xFFC080)
    pixels.show()
    free_at = time.monotonic_ns() + 40_000_000
    while time.monotonic_ns() < free_at:
        pass
    start = time.monotonic_ns()
    pixels.show()
    print(f"{label:64}{(time.monotonic_ns() - start) / 1e6:6.1f} ms")


def dim(zone: Zone) -> None:
    zone.brightness = 0.3


def drawing(name: str, zone: Zone) -> None:
    flat = bytes([1, 2, 3]) * len(zone)
    report(f"{name}: set each", set_each(0x102030), zone)
    report(f"{name}: fill", lambda zone: zone.fill(0x102030), zone)
    report(f"{name}: blit", lambda zone: zone.blit(flat), zone)
    report(f"{name}: a new brightness", dim, zone)


def main() -> None:
    with SK68xx(PIOOutput(board.GP2), 103, RGB, auto_write=False) as pixels:
        drawing("A zone of 87 RGB", Zone(pixels, range(87)))
        drawing("The same, reversed", Zone(pixels, range(86, -1, -1)))
        pixels.correction = Correction(gamma=2.2)
        for pixels.max_current in (5000, 400):
            report_show(f"show(), 103 with gamma, a dimmed zone, {pixels.max_current} mA", pixels)
    for name, other in (("RGB parts", "SKC6805MINI-RVA-005"), ("RGB and RGBY", RGBY)):
        with Chain(PIOOutput(board.GP2), [(RGB, 87), (other, 16)], auto_write=False) as chain:
            drawing(f"A segment of 87, in a chain of {name}", chain.segments[0])
    with SK68xx(PIOOutput(board.GP2), 1024, RGB, auto_write=False) as pixels:
        drawing("A zone of 1024 RGB", Zone(pixels, range(1024)))
        report_show("show(), 1024 plain pixels in one dimmed zone", pixels)
