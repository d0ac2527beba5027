# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the edges and the levels in an oscilloscope's volts."""

from __future__ import annotations

import numpy

from ..capture import Array, Channel, Signal
from .streaming import Trace

_LEAST_SWING_V = 0.15
_LEAST_SWING_STEPS = 6  # of the converter: enough for less, as from a probe set wrong
_LEAST_SWING_IN_NOISE = 3.6  # noise alone, cut in two at its middle, reaches 3.5
_NOISE_SPREAD = 7  # from peak to peak, in usual steps from one sample to the next
_SPOTS = 100_000  # enough to show the noise
_SPIKES = 20  # the most samples at either extreme that are passed over
# Where a level is read, as parts of its length: after the ringing, and before the next edge.
_SETTLED = numpy.linspace(0.3, 0.8, 9)


def is_envelope(traces: list[Trace]) -> bool:
    """Peak detection gives pairs of rows, lowest and highest, so the readings go to and fro."""
    orders, turns_back = set(), False
    for trace in traces:
        rows, values = numpy.asarray(trace.rows)[1:], numpy.asarray(trace.values)
        orders |= set(numpy.unique((values[1:] > values[:-1])[rows % 2 == 1]))
        turns_back |= not numpy.diff(rows // 2).all()
    return len(orders) == 1 and turns_back


@numpy.errstate(invalid="ignore")  # a reading may be out of range
def without_envelope(rows: Array, values: Array) -> tuple[Array, Array]:
    """The changes from pair to pair. Each ends at the reading further from the pair before."""
    pairs = numpy.unique(numpy.append(rows, rows[:-1] + 1) // 2)
    low, high = (values[numpy.searchsorted(rows, 2 * pairs + n, "right") - 1] for n in (0, 1))
    before = numpy.append(low[0], (low + high)[:-1] / 2)
    ends = numpy.where(abs(high - before) > abs(low - before), high, low)
    changed = numpy.append(True, ends[1:] != ends[:-1])
    return pairs[changed], ends[changed]


def _two_levels(times: Array, volts: Array) -> tuple[float, float] | None:
    """The low and the high of a signal. It may rest at one of them nearly all the time."""
    spikes = min(len(volts) // 20, _SPIKES)
    low, high = numpy.sort(volts)[[spikes, -1 - spikes]]
    lengths = numpy.diff(times, append=times[-1])
    areas = volts * lengths
    for _ in range(3):
        above = volts > (low + high) / 2
        sides = [(areas.sum(where=side), lengths.sum(where=side)) for side in (~above, above)]
        if not all(time for _, time in sides):
            return None
        low, high = (area / time for area, time in sides)
    errors = numpy.where(above, high, low) - volts
    noise = (numpy.einsum("i,i,i", errors, errors, lengths) / lengths.sum()) ** 0.5
    least = min(_LEAST_SWING_V, _LEAST_SWING_STEPS * abs(numpy.diff(volts[:_SPOTS])).min())
    return (low, high) if high - low > max(least, _LEAST_SWING_IN_NOISE * noise) else None


def channel_of(source: Signal, times: Array, volts: Array) -> Channel:
    """Each value holds until the next time.

    An edge must cross a band that noise and ringing do not: the middle third of the swing, or more
    of a noisy one. Its time is when it last passed the middle.
    """
    levels = _two_levels(times, volts)
    if levels is None:
        return Channel(source.name, source.aliases, times[:0], False)
    middle, swing = sum(levels) / 2, levels[1] - levels[0]
    noise = numpy.median(abs(numpy.diff(volts)[:: len(volts) // _SPOTS + 1]))
    band = numpy.clip(_NOISE_SPREAD * noise, swing / 3, swing * 0.6)
    above = volts > middle
    outside = numpy.flatnonzero(abs(volts - middle) > band / 2)
    flips = numpy.flatnonzero(numpy.diff(above[outside]))
    left, arrived = outside[flips], outside[flips + 1]
    crossings = numpy.flatnonzero(numpy.diff(above)) + 1
    edges = times[crossings[numpy.searchsorted(crossings, arrived, "right") - 1]]
    channel = Channel(source.name, source.aliases, edges, bool(above[outside[0]]))
    if len(edges):
        lengths = numpy.diff(edges, append=times[-1])
        moments = edges[:, None] + lengths[:, None] * _SETTLED
        readings = volts[numpy.searchsorted(times, moments, "right") - 1]
        channel.volts = numpy.median(readings, axis=1)
        settled_noise = numpy.median(abs(numpy.diff(readings)))
        transit = numpy.median(times[arrived] - times[left + 1])
        channel.jitter = float(_NOISE_SPREAD * min(noise, settled_noise) / band * transit)
    return channel
