# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Two pixels blink, each at its own pace, while a third task sends the frames."""

import asyncio

import board

from sk68xx_pixels import SK68xx

PINS = [getattr(board, name) for name in ("D18", "GP18", "D2", "A1", "IO4") if hasattr(board, name)]
assert PINS, f"Put your data pin's name in PINS. This board has {dir(board)}"


async def blink(pixels: SK68xx, index: int, color: int, seconds: float) -> None:
    while True:
        for step in (color, 0):
            pixels[index] = step
            await asyncio.sleep(seconds)


async def refresh(pixels: SK68xx) -> None:
    while True:
        pixels.show()
        await asyncio.sleep(0.02)


async def main() -> None:
    with SK68xx(PINS[0], 8, "SK5812-007", auto_write=False) as pixels:
        await asyncio.gather(
            blink(pixels, 0, 0xFF0000, 0.5), blink(pixels, 7, 0x0000FF, 0.3), refresh(pixels)
        )


asyncio.run(main())
