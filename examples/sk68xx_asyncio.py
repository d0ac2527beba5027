# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Two pixels blink, each at its own pace, while a third task sends the frames."""

import asyncio

import board

from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; other boards have names such as board.D5 or board.IO4
pixels = SK68xx(PIN, 8, "SK5812-007", auto_write=False)


async def blink(index, color, seconds):
    while True:
        for step in (color, 0):
            pixels[index] = step
            await asyncio.sleep(seconds)


async def refresh():
    while True:
        pixels.show()
        await asyncio.sleep(0.02)


async def main():
    await asyncio.gather(blink(0, 0xFF0000, 0.5), blink(7, 0x0000FF, 0.3), refresh())


asyncio.run(main())
