# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A Raspberry Pi's load as a bar, with the strip on GPIO 18. A Pi 0-4 needs sudo."""

import os
import time

import board

from sk68xx_pixels import SK68xx

assert hasattr(board, "D18"), f"Change D18 to your data pin. This board has {dir(board)}"

# However the program ends, "with" blanks the strip and frees the pin.
with SK68xx(board.D18, 16, "SK5812-007", auto_write=False, max_current=300) as pixels:
    while True:
        load = min(os.getloadavg()[0] / (os.cpu_count() or 1), 1)
        lit = max(round(load * len(pixels)), 1)
        pixels.fill(0)
        pixels[:lit] = [(255 * load, 255 * (1 - load), 0)] * lit
        pixels.show()
        time.sleep(1)
