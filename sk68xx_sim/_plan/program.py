# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The program that ``plan`` prints."""

from __future__ import annotations

from sk68xx_profiles import Profile

_ONE_LINE = """\
from sk68xx_pixels import SK68xx

PIN = board.GP18  # on a Pico; others have names such as board.D18 or board.IO4
"""
_SEVERAL_LINES = """\
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput

# These are a Pico's pins. Other boards have names such as board.D5.
"""


def program(part: Profile, shares: list[int], supply_ma: float | None) -> str:
    """Lights the first pixel of a strip that has ``shares`` pixels on each of its data lines."""
    start, output = _ONE_LINE, "PIN"
    if len(shares) > 1:
        lines = [f"    (PIOOutput(board.GP{pin}), {n}),\n" for pin, n in enumerate(shares, 2)]
        start, output = f"{_SEVERAL_LINES}lines = SplitOutput([\n{''.join(lines)}])\n", "lines"
    options = ["auto_write=False"]
    if supply_ma is not None:
        options.append(f"max_current={supply_ma:.10g}")
    three = "    bpp=3,  # leave this out to give the yellow LED a fourth value\n"
    return (
        f"import board\n{start}"
        f'pixels = SK68xx(\n    {output}, {sum(shares)}, "{part.name}",\n'
        f"    {', '.join(options)},\n{three if part.bpp == 4 else ''})\n"
        "pixels[0] = (255, 255, 255)\n"
        "pixels.show()"
    )
