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
from ._program import program
from ._rails import ASSUMED_OHMS_PER_METRE, Rails
from ._units import SUPPLY_V

_MAX_LOGIC_V = 5.5
_MAX_PIXELS = 65535
_SMOOTH_FPS = 30
_STATE_MACHINES = 8  # of an RP2040; each drives one data line


def plan(part: Profile, n: int, supply_ma: float | None, logic_v: float) -> dict[str, Any]:
    if logic_v > _MAX_LOGIC_V:
        raise UnusableInput(f"{logic_v:g} V would damage the data input: --logic is 5.5V at most")
    try:
        max_fps = part.max_fps(n)
        limit = 1.0 if supply_ma is None else part.brightness_limit(n, supply_ma)
    except ValueError as error:
        hint = " (a bare number is mA; for amps write 2A)" if "budget" in str(error) else ""
        raise UnusableInput(f"{error}{hint}") from None
    data_lines = 1
    while part.max_fps(math.ceil(n / data_lines)) < _SMOOTH_FPS:
        data_lines += 1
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
        "needs_level_shifter": logic_v < (part.logic_high_v or SUPPLY_V),
        "data_lines": data_lines,
    }


def _least_v(part: Profile) -> float:
    return min(part.vdd_v or [SUPPLY_V])


def plan_feeds(
    part: Profile, result: dict[str, Any], per_metre: float, ohms_per_metre: float | None
) -> dict[str, Any]:
    """What to add to the `plan` of a strip whose length is known."""
    n, ohms = result["n"], ohms_per_metre or ASSUMED_OHMS_PER_METRE
    rails = Rails(part, n, ohms / per_metre, min(result["max_ma"], result["supply_ma"] or math.inf))
    reach = rails.reach(SUPPLY_V - _least_v(part))
    if not reach:
        raise UnusableInput(
            f"{rails.ohms_per_pixel:g} ohms between pixels is too much for even one: "
            "check --per-metre and --ohms-per-metre"
        )
    # Two feeds share the pixels between them, so they may be two reaches apart.
    spans = 0 if reach == n else math.ceil(n / (2 * reach))
    every = math.ceil(n / spans) if spans else None
    return {
        "length_m": n / per_metre,
        "ohms_per_metre": ohms,
        "ohms_assumed": ohms_per_metre is None,
        "drop_v": rails.even_drop_v(),
        "worst_drop_v": rails.worst_drop_v(n),
        "feeds": spans + 1,
        "feed_every_n": every,
        "feed_every_m": every and every / per_metre,
    }


def _feed_rows(part: Profile, result: dict[str, Any]) -> list[tuple[str, str]]:
    least_v, feeds = _least_v(part), result["feeds"]

    def far_end(drop_v: float) -> str:
        if drop_v >= SUPPLY_V:
            return "far too low: no voltage would be left"
        left_v = SUPPLY_V - drop_v
        return f"{left_v:.2f} V" + (", too low" if left_v < least_v else "")

    assumed = " (assumed)" if result["ohms_assumed"] else ""
    rows = [
        ("Length", f"{result['length_m']:.4g} m"),
        ("Copper, out and back", f"{result['ohms_per_metre']:g} ohms a metre{assumed}"),
        ("Far end, with one feed", far_end(result["drop_v"])),
    ]
    if result["worst_drop_v"] - result["drop_v"] >= 0.01:
        rows.append(("  if only that end is lit", far_end(result["worst_drop_v"])))
    if feeds == 1:
        where = "one end"
    elif feeds == 2:
        where = "both ends"
    else:
        every = f"{result['feed_every_m']:.3g} m ({result['feed_every_n']} pixels)"
        where = f"both ends, and every {every}: {feeds} feeds"
    return [*rows, (f"Feed, for {least_v:g} V or more", where)]


def _ending(part: Profile, result: dict[str, Any]) -> str:
    """How many data lines it takes, and the program to paste."""
    n, needed = result["n"], result["data_lines"]
    count = min(needed, _STATE_MACHINES)
    shares = [n // count + (line < n % count) for line in range(count)]
    code = program(part, shares, result["supply_ma"])
    if count == 1:
        return code
    need = f"{_SMOOTH_FPS} fps takes {needed} data lines"
    if needed > count:
        need += f", and an RP2040 has {count}: use several boards.\nOne board drives"
    else:
        need += ".\nAn RP2040 or RP2350 drives"
    return f"{need} {count} at once, at up to {part.max_fps(shares[0]):.1f} fps.\n\n{code}"


def describe(part: Profile, result: dict[str, Any]) -> str:
    supply_ma = result["supply_ma"]
    assumed = " (from an assumed maximum)" if "max_ma" in part.assumed else ""
    if supply_ma is None:
        limit = "give --supply to work it out"
    else:
        rounded_down = math.floor(result["brightness_limit"] * 1000) / 1000
        limit = f"{rounded_down:g} keeps any frame within {supply_ma:.10g} mA"
    shifter = "needed" if result["needs_level_shifter"] else "not needed"
    rows = [
        ("Dark", f"{result['idle_ma']:.1f} mA"),
        ("All dies on, typical", f"{result['typical_ma']:.0f} mA"),
        ("All dies on, worst", f"{result['max_ma']:.0f} mA{assumed}"),
        ("Brightness limit", limit),
        *(
            _feed_rows(part, result)
            if "feeds" in result
            else [("Where to feed it", "give --per-metre to work it out")]
        ),
        ("Highest frame rate", f"{result['max_fps']:.1f} fps"),
        (
            "Level shifter",
            f"{shifter}: {result['logic_v']:g} V logic; a high is {part.logic_high_v:g} V or more",
        ),
        ("Pins 1 to 4", " ".join(part.pinout or ())),
    ]
    return (
        f"{result['n']} x {part.name} on {SUPPLY_V} V, derived from the datasheet\n\n"
        f"{table(rows)}\n\n"
        "Put a resistor of about 500 ohms in series with the strip's data input and\n"
        "output, and a decoupling capacitor at every pixel. Join the supply's ground to\n"
        "the board's. If they share a supply, take the board's current off --supply."
        f"\n\n{_ending(part, result)}"
    )


def _pixels(size: str, per_metre: float | None) -> int:
    """N is a number of pixels, or a length."""
    try:
        if size.strip().isdecimal():
            return int(size)
        length_m = _units.metres(size)
    except ValueError as error:
        raise UnusableInput(f"N is a whole number or a length: {error}") from None
    if per_metre is None:
        raise UnusableInput(f"{size} is a length: add --per-metre, the pixels in a metre")
    n = round(length_m * per_metre)
    if not 1 <= n <= _MAX_PIXELS:
        raise UnusableInput(f"{size} holds {n} pixels: a strip has 1 to {_MAX_PIXELS}")
    return n


def add_arguments(parser: ArgumentParser) -> None:
    add, checked = parser.add_argument, _arguments.checked
    add("part", metavar="PART", type=_arguments.part)
    add("n", metavar="N", help="the number of pixels or, with --per-metre, a length such as 5m")
    _arguments.add_supply(parser)
    add("--logic", metavar="VOLTS", type=checked(_units.volts), default=3.3, help="default: 3.3V")
    add(
        "--per-metre",
        "--per-meter",
        metavar="N",
        type=checked(_units.per_metre),
        help="pixels in a metre, to work out where to feed the strip",
    )
    add(
        "--ohms-per-metre",
        "--ohms-per-meter",
        metavar="R",
        type=checked(_units.ohms),
        help=f"of the 5 V and ground tracks together (default: {ASSUMED_OHMS_PER_METRE}, assumed)",
    )
    add("--json", action="store_true", help="print JSON")


def main(arguments: Namespace) -> int:
    part, per_metre = arguments.part, arguments.per_metre
    if arguments.ohms_per_metre and not per_metre:
        raise UnusableInput("--ohms-per-metre needs --per-metre, the pixels in a metre")
    result = plan(part, _pixels(arguments.n, per_metre), arguments.supply, arguments.logic)
    if per_metre:
        result |= plan_feeds(part, result, per_metre, arguments.ohms_per_metre)
    print(json.dumps(result) if arguments.json else describe(part, result))
    return 0
