# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx plan``: what a strip needs from its supply and its controller."""

from __future__ import annotations

import json
import math
from argparse import ArgumentParser, Namespace
from typing import Any

from sk68xx_profiles import Profile

from . import _arguments, _units
from ._messages import UnusableInput, table

_VDD_V = 5  # the supply at which the datasheets give their thresholds
_MAX_LOGIC_V = 5.5


def plan(part: Profile, n: int, supply_ma: float | None, logic_v: float) -> dict[str, Any]:
    if logic_v > _MAX_LOGIC_V:
        raise UnusableInput(f"{logic_v:g} V would damage the data input: --logic is 5.5V at most")
    try:
        max_fps = part.max_fps(n)
        limit = 1.0 if supply_ma is None else part.brightness_limit(n, supply_ma)
    except ValueError as error:
        hint = " (a bare number is mA; for amps write 2A)" if "budget" in str(error) else ""
        raise UnusableInput(f"{error}{hint}") from None
    return {
        "part": part.name,
        "n": n,
        "supply_ma": supply_ma,
        "logic_v": logic_v,
        "idle_ma": round(n * part.idle_ma, 3),
        "typical_ma": round(n * (part.idle_ma + sum(part.typical_ma)), 3),
        "max_ma": round(n * (part.idle_ma + sum(part.max_ma)), 3),
        "brightness_limit": limit,
        "max_fps": max_fps,
        "needs_level_shifter": logic_v < (part.logic_high_v or _VDD_V),
    }


def describe(part: Profile, result: dict[str, Any]) -> str:
    n, supply_ma = result["n"], result["supply_ma"]
    assumed = " (from an assumed maximum)" if "max_ma" in part.assumed else ""
    if supply_ma is None:
        limit, budget = "give --supply to work it out", ""
    else:
        rounded_down = math.floor(result["brightness_limit"] * 1000) / 1000
        limit = f"{rounded_down:g} keeps any frame within {supply_ma:.10g} mA"
        budget = f", max_current={supply_ma:.10g}"
    shifter = "needed" if result["needs_level_shifter"] else "not needed"
    rows = [
        ("Dark", f"{result['idle_ma']:.1f} mA"),
        ("All dies on, typical", f"{result['typical_ma']:.0f} mA"),
        ("All dies on, worst", f"{result['max_ma']:.0f} mA{assumed}"),
        ("Brightness limit", limit),
        ("Highest frame rate", f"{result['max_fps']:.1f} fps"),
        (
            "Level shifter",
            f"{shifter}: {result['logic_v']:g} V logic; a high is {part.logic_high_v:g} V or more",
        ),
        ("Pins 1 to 4", " ".join(part.pinout or ())),
    ]
    return (
        f"{n} x {part.name} on {_VDD_V} V, derived from the datasheet\n\n{table(rows)}\n\n"
        "Put a resistor of about 500 ohms in series with the strip's data input and output,\n"
        "and a decoupling capacitor at every pixel. Join the supply's ground to the board's.\n\n"
        f'pixels = SK68xx(board.D18, {n}, "{part.name}"{budget})'
    )


def add_arguments(parser: ArgumentParser) -> None:
    add, checked = parser.add_argument, _arguments.checked
    add("part", metavar="PART", type=_arguments.part)
    add("n", metavar="N", type=_arguments.count, help="the number of pixels")
    add("--supply", metavar="MA", type=checked(_units.milliamps), help="such as 500mA or 2A")
    add("--logic", metavar="VOLTS", type=checked(_units.volts), default=3.3, help="default: 3.3V")
    add("--json", action="store_true", help="print JSON")


def main(arguments: Namespace) -> int:
    result = plan(arguments.part, arguments.n, arguments.supply, arguments.logic)
    print(json.dumps(result) if arguments.json else describe(arguments.part, result))
    return 0
