# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A night light as a Raspberry Pi service. It goes dark when it is stopped."""

import signal
import sys
import time

import board

from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput

output = SPIOutput(board.SPI())  # the data pin is MOSI, which is GPIO 10

# Make SIGTERM an ordinary exit, so that leaving "with" turns the pixels off.
signal.signal(signal.SIGTERM, lambda number, frame: sys.exit())

with SK68xx(output, 30, "SK5812-007", max_current=500) as pixels:
    while True:
        is_day = 7 <= time.localtime().tm_hour < 19
        pixels.fill((4, 2, 0) if is_day else (80, 35, 4))
        time.sleep(60)
