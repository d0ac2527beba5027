# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Plays a GIF on a Raspberry Pi's 8 by 8 panel. It needs ripples.gif beside it."""

import time

import board
from PIL import Image, ImageOps, ImageSequence

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput

output = SPIOutput(board.SPI())  # the data pin is MOSI, which is GPIO 10

with SK68xx(output, 8 * 8, "SK5812-007", max_current=1000) as pixels:
    panel = Panel(pixels, 8, 8)
    gif = Image.open("ripples.gif")
    while True:
        for frame in ImageSequence.Iterator(gif):
            image = ImageOps.exif_transpose(frame)  # a photo may lie on its side
            if image.mode in ("1", "P"):  # Pillow scales these coarsely
                image = image.convert("RGBA")
            panel.fill(0)  # it shows where the GIF is transparent
            panel.blit(ImageOps.fit(image, (panel.width, panel.height)))
            panel.show()
            time.sleep((frame.info.get("duration") or 100) / 1000)
