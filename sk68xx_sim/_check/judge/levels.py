# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Whether logic has such levels. If not, they say more of the oscilloscope's settings."""

from __future__ import annotations

import numpy

from ..capture import Channel

_LOWEST_V = -0.5
_HIGH_V = (1.0, 7.0)
_LEAST_SWING_V = 0.8


def levels_of(channel: Channel) -> tuple[float, float, str | None]:
    """The usual low and high, and what is wrong with them."""
    if channel.volts is None:
        return 0, 0, None
    low, high = sorted(float(numpy.median(channel.volts[first::2])) for first in (0, 1))
    if high <= _HIGH_V[0] or high - low < _LEAST_SWING_V:
        return low, high, "faint"
    if high > _HIGH_V[1]:
        return low, high, "too high"
    return low, high, "below ground" if low < _LOWEST_V else None
