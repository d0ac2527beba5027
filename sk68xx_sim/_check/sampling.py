# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How finely a capture was sampled, which bounds how well it measures a pulse."""

from __future__ import annotations

import re
from contextlib import suppress

import numpy

from .._units import hertz
from .capture import Array

# fmt: off
COMMON_RATES_HZ = [
    megahertz * 1e6 for megahertz in (
        1, 2, 2.5, 3, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50, 80, 100, 125,
        200, 250, 400, 500,
    )
]
# fmt: on
RATED_PERIOD_NS = 1250
_EDGES_LOOKED_AT = 20_000


def stated_rate(text: str) -> float | None:
    """The rate in a comment such as ``Samplerate: 5 MHz`` or ``2 channels at 24 MHz``."""
    match = re.search(
        r"(?i)(?:sample ?rate\W{0,3}|(?:channels|simulated) at )"
        r"(\d[\d.,]{0,20} ?(?:[kmg]?(?:hz|s/s))?)",
        " ".join(text.split()),
    )
    with suppress(ValueError):
        if match and (rate_hz := hertz(match[1].rstrip(","))) >= 1000:  # less has lost its unit
            return rate_hz
    return None


def _on_grid(widths: Array, step_ns: float, tolerance_ns: float) -> bool:
    return bool((abs(widths - numpy.round(widths / step_ns) * step_ns) <= tolerance_ns).all())


def inferred_step_ns(edges_ns: Array, tick_ns: float | None) -> float:
    """The step of the slowest usual rate that explains the edges, or else the file's precision."""
    edges_ns = edges_ns[:_EDGES_LOOKED_AT]
    widths = numpy.diff(edges_ns)
    for rate_hz in COMMON_RATES_HZ:
        step = 1e9 / rate_hz
        if _on_grid(widths, step, 0.01 if step.is_integer() else min(step / 10, 1)):
            # A clocked source puts edges on a grid too. Sampling shows as bits that differ by one
            # step, unless the bit is a whole number of steps.
            periods = numpy.unique(numpy.round((edges_ns[2::2] - edges_ns[:-2:2]) / step))
            if (numpy.diff(periods) == 1).any() or _on_grid(
                numpy.array(RATED_PERIOD_NS), step, 0.01
            ):
                return max(step, tick_ns or 0)
    return tick_ns or next((step for step in (100, 10) if _on_grid(widths, step, 0.01)), 1)


def rate_to_resolve(margin_ns: float, step_ns: float) -> float:
    """A usual rate at which a pulse this far from a limit is clearly on one side of it."""
    # The measurement can be a step off, and then a step of doubt is allowed for.
    enough = (rate for rate in COMMON_RATES_HZ if 1e9 / rate <= min(margin_ns, step_ns) / 2 + 0.01)
    return next(enough, max(COMMON_RATES_HZ[-1], 2e9 / step_ns))
