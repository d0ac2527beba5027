# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Scrolls text over a GIF on a 32 by 32 panel. It needs waves.gif beside it."""

import time

import board
import gifio
import terminalio
from adafruit_display_text.bitmap_label import Label
from displayio import ColorConverter, Colorspace, Palette

from sk68xx_color import Correction
from sk68xx_panel import Panel
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx

output = PIOOutput(board.GP18)  # without an RP2040 or RP2350, use the pin itself
look = Correction(gamma=2.2, white=6500)
pixels = SK68xx(output, 32 * 32, "SK5812-007", correction=look, max_current=2000)
panel = Panel(pixels, 32, 32, zigzag=True)

gif = gifio.OnDiskGif("waves.gif")
converter = ColorConverter(input_colorspace=Colorspace.RGB565_SWAPPED)

text = Label(terminalio.FONT, text="HELLO").bitmap
ink = Palette(2)
ink.make_transparent(0)  # around the letters
ink[1] = 0xFFC000

while True:
    for x in range(panel.width, -text.width, -1):
        due = time.monotonic_ns() + int(gif.next_frame() * 1e9)
        panel.blit(gif.bitmap, converter)
        panel.blit(text, ink, x=x, y=10)
        panel.show()
        time.sleep(max(due - time.monotonic_ns(), 0) / 1e9)
