# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shows a Raspberry Pi's load as a bar, which turns from green to red as it grows."""

import os
import time

import board

from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput

output = SPIOutput(board.SPI())  # the data pin is MOSI, which is GPIO 10

with SK68xx(output, 16, "SK5812-007", auto_write=False, max_current=300) as pixels:
    while True:
        load = min(os.getloadavg()[0] / (os.cpu_count() or 1), 1)
        lit = max(round(load * len(pixels)), 1)
        pixels.fill(0)
        pixels[:lit] = [(255 * load, 255 * (1 - load), 0)] * lit
        pixels.show()
        time.sleep(1)
