# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A plan in words."""

import math
from typing import Any

from sk68xx_profiles import Profile

from .._messages import table
from .._units import SUPPLY_V
from .program import program
from .sums import SMOOTH_FPS, least_supply_v

_STATE_MACHINES = 8  # of an RP2040; each drives one data line


def _feed_rows(part: Profile, result: dict[str, Any]) -> list[tuple[str, str]]:
    least_v, feeds = least_supply_v(part), result["feeds"]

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
    need = f"{SMOOTH_FPS} fps takes {needed} data lines"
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
        ("All LEDs on, typical", f"{result['typical_ma']:.0f} mA"),
        ("All LEDs on, worst", f"{result['max_ma']:.0f} mA{assumed}"),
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
