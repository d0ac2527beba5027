# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Times the small driver on the Pico. Each row is: what, ours, neopixel's."""

import board
from neopixel import NeoPixel
from on_board import PARTS, fill, microseconds, redraw, set_each, set_slice, show

from sk68xx_lite import SK68xx


def speed(n: int) -> None:
    for name, part in PARTS:
        for label, action, budget in (
            ("set each, int", set_each(0x102030), None),
            ("set each, 3-tuple", set_each((1, 2, 3)), None),
            ("slice of ints", set_slice([0x102030] * n), None),
            ("fill", fill, None),
            ("show", show, None),
            ("show, limiting", show, 2 * n),
            ("rainbow frame, limiting", redraw, 2 * n),
        ):
            options = {"brightness": 0.5, "auto_write": False}
            with SK68xx(board.GP2, n, part, max_current=budget, **options) as pixels:
                pixels.fill((255, 255, 254))
                ours = microseconds(action, pixels)
            with NeoPixel(board.GP2, n, bpp=pixels.bpp, **options) as pixels:
                pixels.fill((255, 255, 254))
                peer = microseconds(action, pixels)
            print(f"{name} {label}|{ours}|{peer}")
