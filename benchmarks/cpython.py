# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""CPython beside Adafruit's classes, with outputs that discard the frame."""

from __future__ import annotations

import os
import timeit
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy

from benchmarks import table
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import find
from sk68xx_spi import SPIOutput

PART = find("SK5812-007")
OPTIONS: dict[str, Any] = {"brightness": 0.5, "auto_write": False}


class Nowhere:
    """Serves as an output and as an SPI bus."""

    frequency = 6_250_000

    def ignore(self, *args: object, **kwargs: object) -> bool:
        return True

    begin = write = deinit = try_lock = unlock = configure = ignore


def microseconds(action: Callable[[], object]) -> float:
    timer = timeit.Timer(action)
    calls = max(int(0.02 / timer.timeit(1)), 1)
    return min(timer.repeat(7, calls)) / calls * 1e6


def fill_and_show(pixels: Any) -> None:
    for color in (0x405060, 0x506070):  # two, so that no frame repeats
        pixels.fill(color)
        pixels.show()


def set_each(pixels: Any, color: Any) -> None:
    for index in range(len(pixels)):
        pixels[index] = color


def kilobytes(make: Callable[[], Any]) -> float:
    tracemalloc.start()
    fill_and_show(make())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1000


def compare(n: int) -> None:
    from adafruit_pixelbuf import PixelBuf
    from neopixel_spi import NeoPixel_SPI

    class Peer(PixelBuf):
        _transmit = Nowhere.ignore

    def strip(output: Any = None, **options: Any) -> SK68xx:
        return SK68xx(output or Nowhere(), n, PART, **OPTIONS, **options)

    peer = Peer(n, byteorder="GRB", **OPTIONS)
    memory = f"peak memory {kilobytes(strip):.1f} kB"
    for label, ours, theirs in (
        ("fill and show", strip(), peer),
        ("fill and show, limiting", strip(max_current=2 * n), peer),
        (
            "fill and show, gamma and white",
            strip(correction=Correction(gamma=2.2, white=6500)),
            peer,
        ),
        ("fill and show, SPI", strip(SPIOutput(Nowhere())), NeoPixel_SPI(Nowhere(), n, **OPTIONS)),
    ):
        times = [microseconds(partial(fill_and_show, pixels)) / 2 for pixels in (ours, theirs)]
        table.row(label, n, *times, 1e6 / PART.max_fps(n), memory)
        memory = ""
    for label, color in (("set each, int", 0x102030), ("set each, tuple", (1, 2, 3))):
        times = [microseconds(partial(set_each, pixels, color)) for pixels in (strip(), peer)]
        table.row(label, n, *times, None)
    image = numpy.arange(n * 3).astype("u1").reshape(n, 3)
    rows = image.tolist()  # the quickest form that the peer takes
    peer_time = microseconds(partial(peer.__setitem__, slice(None), rows))
    for label, frame in (("bytes", image.tobytes()), ("NumPy", image), ("a list", rows)):
        ours_time = microseconds(partial(strip().__setitem__, slice(None), frame))
        table.row(f"frame from {label}", n, ours_time, peer_time, None)


def main(sizes: list[int]) -> None:
    os.environ["BLINKA_OS_AGNOSTIC"] = "1"  # lets neopixel_spi be imported with no hardware
    table.heading("CPython, beside adafruit_pixelbuf and neopixel_spi; best of 7")
    for n in sizes:
        compare(n)
