# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Plays a GIF on a 16 by 16 panel. It needs ripples.gif beside it."""

import time

import board
import gifio
from displayio import ColorConverter, Colorspace

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 16 * 16, "SK5812-007", max_current=1000)
panel = Panel(pixels, 16, 16, zigzag=True)

gif = gifio.OnDiskGif("ripples.gif")
converter = ColorConverter(input_colorspace=Colorspace.RGB565_SWAPPED)

while True:
    due = time.monotonic_ns() + int(gif.next_frame() * 1e9)  # the GIF repeats
    panel.blit(gif.bitmap, converter)
    panel.show()
    time.sleep(max(due - time.monotonic_ns(), 0) / 1e9)
