# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A night light as a Raspberry Pi service, on GPIO 18. It goes dark when it is stopped."""

import signal
import sys
import time

import board

from sk68xx_pixels import SK68xx

assert hasattr(board, "D18"), f"Change D18 to your data pin. This board has {dir(board)}"

# SIGTERM would end Python on the spot. As an exit, it passes through "with", which blanks.
signal.signal(signal.SIGTERM, lambda number, frame: sys.exit())

with SK68xx(board.D18, 30, "SK5812-007", max_current=500) as pixels:
    while True:
        is_day = 7 <= time.localtime().tm_hour < 19
        pixels.fill((4, 2, 0) if is_day else (80, 35, 4))
        time.sleep(60)
