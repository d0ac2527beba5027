# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--png``: every pixel against time, above the current drawn.

Sizes are in dots of the picture. Matplotlib draws the axes, and is given no timeline to scale, as
that would skip rows and columns.
"""

from itertools import groupby
from pathlib import Path

import numpy
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from numpy.typing import NDArray

from .._drawing.light import glow
from .._lineup import Lineup, joined
from .recording import Recording, states_at
from .strip import Strip

_DPI = 100
_WIDTH, _LEFT, _COLUMNS = 1000, 80, 900
_FOOT, _METER, _TITLE = 50, 130, 40
_LEAST_ROWS, _MOST_ROWS = 220, 1200
_MAX_TIMELINES = 16


def _timeline(recording: Recording, strips: list[Strip]) -> NDArray[numpy.uint8]:
    """The strips end to end, from the top down."""
    lineup = Lineup.end_to_end(strip.lineup for strip in strips)
    count, brightest = lineup.count, max(strip.brightest for strip in strips)
    height = min(count * -(-_LEAST_ROWS // count), _MOST_ROWS)
    rows = min(count, height)
    dots = [range(row * count // rows, (row + 1) * count // rows) for row in range(rows)]
    ends = numpy.linspace(recording.times_ns[0], recording.end_ns, _COLUMNS + 1)[1:]
    columns = []
    for states, same in groupby(zip(*(states_at(strip, ends) for strip in strips))):
        colors = numpy.array(glow(lineup, joined(states), brightest, dots=dots), "u1")
        columns += [colors for _ in same]
    return numpy.stack(columns, axis=1).repeat(height // rows, axis=0)


def _axes(figure: Figure, bottom: int, height: int, title: str) -> Axes:
    wide, tall = figure.bbox.size
    axes = figure.add_axes((_LEFT / wide, bottom / tall, _COLUMNS / wide, height / tall))
    axes.set_title(title[:100], loc="left", parse_math=False)
    axes.set_facecolor("none")
    axes.spines[["top", "right"]].set_visible(False)
    for spine in axes.spines.values():  # or the frame would cover the outermost dots
        spine.set_position(("outward", 1.5))
    return axes


def save(recording: Recording, path: Path) -> str:
    strips = recording.strips
    groups = [[strip] for strip in strips[: _MAX_TIMELINES - 1]]
    groups += filter(None, [strips[_MAX_TIMELINES - 1 :]])
    timelines = [_timeline(recording, group) for group in groups]
    bottom = _FOOT + _METER + _TITLE
    height = bottom + sum(len(timeline) + _TITLE for timeline in timelines)
    figure = Figure(figsize=(_WIDTH / _DPI, height / _DPI), dpi=_DPI)

    start_ns, end_ns = recording.times_ns[0], recording.end_ns
    unit, unit_ns = ("s", 1e9) if end_ns > 1e9 else ("ms", 1e6)
    edges = numpy.array([*recording.times_ns, end_ns]) / unit_ns
    currents = (map(strip.lineup.current, states_at(strip, recording.times_ns)) for strip in strips)
    totals = list(map(sum, zip(*currents)))
    meter = _axes(figure, _FOOT, _METER, f"Estimated current, peak {max(totals):.0f} mA")
    meter.stairs(totals, edges, fill=True, color="#c9d8ea")
    meter.stairs(totals, edges, baseline=None, color="#1f4e86")
    meter.set(xlabel=f"time, {unit}", ylabel="mA", ylim=(0, max(totals) * 1.1 or 1))
    meter.set_xlim(edges[0], edges[-1])

    for group, timeline in zip(groups[::-1], timelines[::-1]):
        title = group[0].title() if len(group) == 1 else f"{len(group)} more strips, end to end"
        count = sum(strip.lineup.count for strip in group)
        figure.figimage(timeline, _LEFT, bottom, origin="upper")
        axes = _axes(figure, bottom, len(timeline), title)
        axes.set(ylabel="pixel", xlim=meter.get_xlim(), ylim=(count - 0.5, -0.5))
        axes.tick_params(labelbottom=False)
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        bottom += len(timeline) + _TITLE
    figure.savefig(path, format="png", dpi=_DPI, metadata={"Software": None})
    return f"{(end_ns - start_ns) / 1e9:.3g} s"
