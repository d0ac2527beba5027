# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the virtual board learns of the shape that a script gives its pixels."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Any

from sk68xx_core.panel import watchers
from sk68xx_core.panel.lines import lines_of
from sk68xx_zone import Zone

from .._drawing.shapes import Places, stacked
from .._drawing.text import forget_shapes
from .wiring import Wiring

if TYPE_CHECKING:
    from sk68xx_core.panel.interfaces import Target, Tile


def learn_of_grids(wiring: Wiring) -> None:
    """Call this with the script's time and search path in place, as a library takes both."""
    _learn_of_panels(wiring)
    _learn_of_pixel_grids(wiring)


def _learn_of_panels(wiring: Wiring) -> None:
    panels: dict[int, list[Places]] = {}  # by the id of their strip, which the wiring keeps alive

    def note(
        pixels: Target, start: int, width: int, tiles: Sequence[Tile], places: Sequence[int]
    ) -> None:
        strip, indices = _strip_of(pixels)
        wire = zip(indices[start:], chain(*lines_of(tiles, width), places))
        cells: Places = [(index, at % width, at // width) for index, at in wire if at >= 0]
        own = panels.setdefault(id(strip), [])
        if cells and cells not in own:
            own.append(cells)
            forget_shapes()  # the strip may have been drawn without this panel
        wiring.suggest_shape(strip, partial(stacked, own))

    watchers.append(note)


def _strip_of(pixels: Target) -> tuple[object, Sequence[int]]:
    """The strip that sends these pixels, and their places on it."""
    if isinstance(pixels, Zone):
        return pixels._pixels, pixels._places
    return pixels, range(len(pixels))


def _learn_of_pixel_grids(wiring: Wiring) -> None:
    try:
        from adafruit_led_animation import grid
    except Exception:  # if the script needs the library, its own import will say why not
        return

    class PixelGrid(grid.PixelGrid):
        """LED_Animation's matrix, which Pixel_Framebuf uses too."""

        def __init__(self, strip: object, *args: Any, **kwargs: Any) -> None:
            super().__init__(strip, *args, **kwargs)
            try:
                cells = [
                    (indices[0], x, y)
                    for x in range(self.width)
                    for y, indices in enumerate(self[x]._ranges)
                ]
            except (AttributeError, TypeError):  # another version of the library: draw a strip
                return
            wiring.suggest_shape(strip, lambda count: [at for at in cells if 0 <= at[0] < count])

    grid.PixelGrid = PixelGrid
