# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The figures of a plan, which ``--json`` prints as they are."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from sk68xx_profiles import Profile

from .._messages import UnusableInput
from .._units import SUPPLY_V

SMOOTH_FPS = 30
_MAX_LOGIC_V = 5.5
# Assumed: a 10 mm strip has room for two rails of 3 mm, in the usual one-ounce foil.
_COPPER_OHM_M = 1.72e-8
_RAIL_WIDTH_M = 3e-3
_RAIL_THICKNESS_M = 35e-6
ASSUMED_OHMS_PER_METRE = round(2 * _COPPER_OHM_M / (_RAIL_WIDTH_M * _RAIL_THICKNESS_M), 2)


@dataclass(frozen=True)
class Rails:
    """A strip's copper. A pixel sits mid-way on its piece, and its current ignores the voltage."""

    part: Profile
    n: int
    ohms_per_pixel: float  # out and back
    total_ma: float  # the most that the whole strip draws

    def even_drop_v(self) -> float:
        """The fall at the far end, fed from one end, with the current shared by all pixels."""
        return self.total_ma / 1000 * self.ohms_per_pixel * self.n / 2

    def worst_drop_v(self, pixels: int) -> float:
        """The fall ``pixels`` away from a feed, when the farthest take all that they can."""
        full_ma = sum(self.part.max_ma)
        lit = min(pixels, (self.total_ma - self.n * self.part.idle_ma) / full_ma)
        # Each group's current, times the distance to its middle.
        moment = pixels * self.part.idle_ma * pixels / 2 + lit * full_ma * (pixels - lit / 2)
        return moment / 1000 * self.ohms_per_pixel

    def reach(self, allowed_v: float) -> int:
        """How many pixels one feed can serve in one direction, whatever the frame."""
        return sum(self.worst_drop_v(pixels) <= allowed_v for pixels in range(1, self.n + 1))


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
    while part.max_fps(math.ceil(n / data_lines)) < SMOOTH_FPS:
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


def least_supply_v(part: Profile) -> float:
    return min(part.vdd_v or [SUPPLY_V])


def plan_feeds(
    part: Profile, result: dict[str, Any], per_metre: float, ohms_per_metre: float | None
) -> dict[str, Any]:
    """What to add to the `plan` of a strip whose length is known."""
    n, ohms = result["n"], ohms_per_metre or ASSUMED_OHMS_PER_METRE
    rails = Rails(part, n, ohms / per_metre, min(result["max_ma"], result["supply_ma"] or math.inf))
    reach = rails.reach(SUPPLY_V - least_supply_v(part))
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
