# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How finely a capture was sampled, which bounds how well it measures a pulse."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy

from ..capture import Array, Capture, Channel

_SLOWER_MHZ = (1, 2, 2.5, 3, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50, 80)
_ADVISED_HZ = (100e6, 125e6, 200e6, 250e6, 400e6, 500e6)  # a slow capture cannot justify less
RATED_PERIOD_NS = 1250
_COMMON_STEPS_NS = [1e3 / mhz for mhz in _SLOWER_MHZ] + [1e9 / hz for hz in _ADVISED_HZ]
_EDGES_LOOKED_AT = 20_000
_MOST_STEPS = 500  # in the shortest pulse
_SPARSE_STEP_NS = 101  # under two samples in the shortest pulse
_FLOAT_ERROR_NS = 0.01
_SHORTEST_PULSE_NS = 200


@dataclass(frozen=True)
class Sampling:
    step_ns: float
    source: str
    error_ns: float  # how far a length may be off: a pass allows for this
    worst_ns: float  # the most that it could be off: a failure allows for this

    @property
    def misses_pulses(self) -> bool:
        return self.worst_ns > _SHORTEST_PULSE_NS

    def rate_to_resolve(self, margin_ns: float) -> float | None:
        """A usual rate at which a pulse this far from a limit is clearly on one side of it."""
        if self.misses_pulses:  # nor can it tell how far that is
            return _ADVISED_HZ[0]
        # A length can be measured a step off, and then the error is allowed for. Noise stays.
        step_ns = min(margin_ns - (self.error_ns - self.step_ns), self.step_ns) / 2
        return next((hz for hz in _ADVISED_HZ if 1e9 / hz <= step_ns + _FLOAT_ERROR_NS), None)


def sampling_of(capture: Capture, channel: Channel, rate_hz: float | None) -> Sampling:
    tick_ns, jitter_ns = round(capture.tick * capture.unit_ns, 9), channel.jitter * capture.unit_ns

    def error_ns(step_ns: float) -> float:
        rounded = tick_ns > 1 and not _on_grid(step_ns, tick_ns)
        return step_ns + jitter_ns + (tick_ns if rounded else 0)

    rows_hz = capture.step and 1e9 / (capture.step * capture.unit_ns)
    if stated_hz := rate_hz or rows_hz or capture.rate_hz:
        step_ns = max(1e9 / stated_hz, tick_ns)
        source = "from --rate" if rate_hz else "from the file"
        # A lone sample of a pulse in volts may fall on its slope, and miss it.
        is_sparse = channel.volts is not None and step_ns > _SPARSE_STEP_NS
        return Sampling(step_ns, source, error_ns(step_ns), error_ns(step_ns * (1 + is_sparse)))
    edges_ns = channel.edges[:_EDGES_LOOKED_AT] * capture.unit_ns
    grids = [] if capture.simulated else list(_grids(edges_ns, tick_ns))
    # A clocked source puts edges on a grid too. Sampling shows as bits that differ by one step.
    periods = edges_ns[2::2] - edges_ns[:-2:2]
    dithered = [step for step in grids if 1 in numpy.diff(numpy.unique((periods / step).round()))]
    if capture.seems_simulated and not dithered:
        return Sampling(tick_ns, "simulated", 0, 0)
    # It does not show if a bit is a whole number of steps, as at many of the usual rates.
    usual = [
        step
        for step in _COMMON_STEPS_NS
        if _on_grid(RATED_PERIOD_NS, step)
        and _on_grid(numpy.diff(edges_ns), step, min(step / 10, 1))
    ]
    step_ns = max([*dithered, *usual, tick_ns, 1])
    worst_ns = max(step_ns, _coarsest_step_ns(edges_ns, grids, tick_ns))
    source = "inferred from the edges; --rate corrects it"
    return Sampling(step_ns, source, error_ns(step_ns), error_ns(worst_ns))


def _on_grid(lengths: Array | float, step_ns: float, tolerance_ns: float = _FLOAT_ERROR_NS) -> bool:
    return bool((abs(lengths - numpy.round(lengths / step_ns) * step_ns) <= tolerance_ns).all())


def _in_step(times_ns: Array, step_ns: float, tick_ns: float) -> bool:
    """Whether samples this far apart could have been rounded to these times."""
    errors = (times_ns - times_ns[0] + step_ns / 2) % step_ns
    return bool(numpy.ptp(errors) <= max(tick_ns, 1) + _FLOAT_ERROR_NS)


def _grids(edges_ns: Array, tick_ns: float) -> Iterator[float]:
    """Every step that could have given these edges, at any rate from 1 MHz up."""
    widths = numpy.unique(numpy.diff(edges_ns).round(2)).tolist()
    tolerance = max(tick_ns, 1) + _FLOAT_ERROR_NS
    common = [
        step
        for step in _COMMON_STEPS_NS
        if _on_grid(edges_ns - edges_ns[0], step)
        or (step > 2 * tolerance and _in_step(edges_ns, step, tick_ns))
    ]
    yield from common
    for steps in range(1, min(int(widths[0] / 4 / tolerance), _MOST_STEPS) + 1):
        least, most = (widths[0] - tolerance) / steps, (widths[0] + tolerance) / steps
        for width in widths:  # each narrows the step down enough to count the next
            count = round(2 * width / (least + most))
            if least > most or count * (most - least) > least / 2:
                break
            least = max(least, (width - tolerance) / count)
            most = min(most, (width + tolerance) / count)
        is_common = any(least <= step <= most for step in common)
        if least <= most <= _COMMON_STEPS_NS[0] and not is_common:
            yield (least + most) / 2


def _coarsest_step_ns(edges_ns: Array, grids: list[float], tick_ns: float) -> float:
    """An analyser in step with the source leaves no sign but a round grid from its first sample."""
    times_ns = numpy.insert(edges_ns, 0, 0)
    candidates = {
        candidate
        for step in grids
        for candidate in (step, round(step), 1e9 / round(1e9 / step, -5))
    }
    hidden_ns = 2 * tick_ns if tick_ns > 1 else 0  # rounding hides a grid up to this
    return max([hidden_ns, *(step for step in candidates if _in_step(times_ns, step, tick_ns))])
