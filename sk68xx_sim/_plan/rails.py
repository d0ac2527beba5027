# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The voltage that a strip loses along its own copper."""

from __future__ import annotations

from dataclasses import dataclass

from sk68xx_profiles import Profile

# Assumed: a 10 mm strip has room for two rails of 3 mm, in the usual one-ounce foil.
_COPPER_OHM_M = 1.72e-8
_RAIL_WIDTH_M = 3e-3
_RAIL_THICKNESS_M = 35e-6
ASSUMED_OHMS_PER_METRE = round(2 * _COPPER_OHM_M / (_RAIL_WIDTH_M * _RAIL_THICKNESS_M), 2)


@dataclass(frozen=True)
class Rails:
    """A pixel sits in the middle of its piece of strip, and its current ignores the voltage."""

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
