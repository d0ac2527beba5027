# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A ball bounces on a 32 by 8 panel, whose columns are wired in a zigzag."""

import time

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
WIDTH, HEIGHT = 32, 8
pixels = SK68xx(PIN, WIDTH * HEIGHT, "SK5812-007", auto_write=False, max_current=500)


def index_at(x, y):  # every second column runs upwards
    return x * HEIGHT + (HEIGHT - 1 - y if x % 2 else y)


x, y, right, down = 0, 0, 1, 1
while True:
    pixels.fill(0)
    pixels[index_at(x, y)] = 0x00FF40
    pixels.show()
    if not 0 <= x + right < WIDTH:
        right = -right
    if not 0 <= y + down < HEIGHT:
        down = -down
    x, y = x + right, y + down
    time.sleep(0.05)
