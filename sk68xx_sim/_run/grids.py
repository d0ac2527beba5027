# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the virtual board learns of the shape that a script gives its pixels."""

from __future__ import annotations

from typing import Any

from .wiring import Wiring


def learn_of_grids(wiring: Wiring) -> None:
    """Call this with the script's time and search path in place, as the library takes both."""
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
