# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A running light on the MOSI pin: GPIO 10 on a Raspberry Pi, which needs no root."""

import time

import board

from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput

spi = board.SPI()  # a Pico has none, so use busio.SPI(board.GP18, MOSI=board.GP19)

with SK68xx(SPIOutput(spi), 30, "SK5812-007", auto_write=False) as pixels:
    for index in range(len(pixels)):
        pixels.fill(0)
        pixels[index] = 0x0040FF
        pixels.show()
        time.sleep(0.05)
