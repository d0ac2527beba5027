# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What a panel costs on the Pico. The output discards each frame, so its time is left out."""

import gc

import displayio
from on_board import allocated, microseconds

from sk68xx_panel import Panel, Tile
from sk68xx_pixels import SK68xx

if False:  # for type checkers only
    from collections.abc import Callable


class Nowhere:
    def ignore(self, *args: object) -> None:
        pass

    begin = write = deinit = ignore


def square(side: int, part: str = "SK5812-007", **wiring: object) -> Panel:
    return Panel(SK68xx(Nowhere(), side * side, part, auto_write=False), side, side, **wiring)


def blit_and_show(*picture: object) -> "Callable[[Panel], None]":
    def action(panel: Panel) -> None:
        panel.blit(*picture)
        panel.show()

    return action


def set_each_and_show(panel: Panel) -> None:
    for y in range(panel.height):
        for x in range(panel.width):
            panel[x, y] = 0x102030
    panel.show()


def report(label: str, action: "Callable[[Panel], None]", panel: Panel) -> None:
    milliseconds = microseconds(action, panel, 50) / 1000  # enough to include collecting garbage
    print(f"{label:44}{milliseconds:7.1f} ms{allocated(action, panel):7} B allocated")


def true_color(side: int) -> "tuple[displayio.Bitmap, displayio.ColorConverter]":
    bitmap = displayio.Bitmap(side, side, 65535)
    for index in range(side * side):
        bitmap[index] = index
    return bitmap, displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565)


def points() -> None:
    pixels = SK68xx(Nowhere(), 241, "SK5812-007", auto_write=False)
    scattered = [(n * 7 % 33, n * 5 % 33) for n in range(241)]
    first = Panel(pixels, 33, 33, points=scattered)  # it loads the code
    report("241 points, show alone", Panel.show, first)
    gc.collect()
    before = gc.mem_alloc()
    panel = Panel(pixels, 33, 33, points=scattered)
    gc.collect()
    print(f"They keep {gc.mem_alloc() - before - len(panel.buffer)} B beyond their picture")


def with_ulab() -> None:
    from ulab import numpy

    array = blit_and_show(numpy.ones((1024, 3), dtype=numpy.uint8))
    report("32 x 32 array, rows in a zigzag", array, square(32, zigzag=True))
    report("32 x 32 array, columns in a zigzag", array, square(32, columns=True, zigzag=True))
    report("32 x 32 array, RGBY", array, square(32, "SKC6812RGBY-000", zigzag=True))
    tiles = [Tile(x, y, 16, 16, zigzag=True) for y in (0, 16) for x in (0, 16)]
    report("32 x 32 array, four tiles", array, square(32, tiles=tiles))
    report("32 x 32 bytes", blit_and_show(bytes(3072)), square(32, zigzag=True))
    bitmap, palette = displayio.Bitmap(16, 16, 16), displayio.Palette(16)
    for index in range(256):
        bitmap[index] = index % 16  # no two neighbours are alike, which is the slowest
    report("16 x 16 bitmap and palette", blit_and_show(bitmap, palette), square(16, zigzag=True))
    report("16 x 16 bitmap of RGB565", blit_and_show(*true_color(16)), square(16, zigzag=True))
    report("32 x 32 bitmap of RGB565", blit_and_show(*true_color(32)), square(32, zigzag=True))
    points()
    report("16 x 16, each panel[x, y] set", set_each_and_show, square(16, zigzag=True))


def without_ulab() -> None:
    report("16 x 16 bytes, no ulab", blit_and_show(bytes(768)), square(16, zigzag=True))
    report("16 x 16 bitmap of RGB565, no ulab", blit_and_show(*true_color(16)), square(16))
    points()
