# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--png``: every pixel against time, above the current drawn."""

from __future__ import annotations

from pathlib import Path

import numpy
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .._light import glow
from .recording import Recording

_COLUMNS = 1000
_MAX_ROWS = 400
_MAX_STRIPS = 16


def save(recording: Recording, path: Path) -> str:
    strips = recording.strips[:_MAX_STRIPS]
    start_ns, end_ns = recording.times_ns[0], recording.end_ns
    unit, unit_ns = ("s", 1e9) if end_ns > 1e9 else ("ms", 1e6)
    figure = Figure(figsize=(10, 2 + 2.4 * len(strips)), layout="constrained")
    *timelines, meter = figure.subplots(
        len(strips) + 1, sharex=True, height_ratios=[3] * len(strips) + [2]
    )
    moments = start_ns + (numpy.arange(_COLUMNS) + 0.5) * (end_ns - start_ns) / _COLUMNS
    for axes, strip in zip(timelines, strips):
        count = strip.layout.count
        states = [recording.state_at(strip, moment) for moment in moments]
        columns = {
            state: numpy.array(
                glow(strip.layout, state, strip.brightest)[:: -(-count // _MAX_ROWS)], "u1"
            )
            for state in set(states)
        }
        axes.imshow(
            numpy.stack([columns[state] for state in states], axis=1),
            extent=(start_ns / unit_ns, end_ns / unit_ns, count - 0.5, -0.5),
            aspect="auto",
            interpolation="nearest",
        )
        axes.set_title(strip.title()[:100], loc="left", parse_math=False)
        axes.set_ylabel("pixel")
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    totals = [
        sum(strip.layout.current(recording.state_at(strip, time)) for strip in recording.strips)
        for time in recording.times_ns
    ]
    edges = numpy.array([*recording.times_ns, end_ns]) / unit_ns
    meter.stairs(totals, edges, fill=True, color="#c9d8ea")
    meter.stairs(totals, edges, baseline=None, color="#1f4e86")
    meter.set_title(f"Estimated current, peak {max(totals):.0f} mA", loc="left")
    meter.set(xlabel=f"time, {unit}", ylabel="mA", ylim=(0, max(totals) * 1.1 or 1))
    meter.set_xlim(edges[0], edges[-1])
    figure.savefig(path, format="png", dpi=100, metadata={"Software": None})
    return f"{(end_ns - start_ns) / 1e9:.3g} s"
