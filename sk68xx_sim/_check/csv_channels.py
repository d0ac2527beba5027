# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Turns the values of one column into channels: a level, the bits of a bus, or volts."""

from __future__ import annotations

import numpy

from . import analog
from .capture import Array, Channel, check_edge_count, gaps_in
from .csv_cells import BLANK
from .csv_columns import Column

_EXACT_BITS = 53  # of a float


def channels_of(column: Column, times: Array, values: Array, sampled: bool) -> list[Channel]:
    known = numpy.isfinite(values)
    gaps = numpy.empty(0)
    if not known.all():
        told = (values != BLANK) | sampled  # among changes, an empty cell is no change
        gaps = gaps_in(times[told], known[told])
        times, values = times[known], values[known]
    if not len(values):
        return []
    channels = _interpreted(column, times, values)
    for channel in channels:
        channel.gaps = gaps
    return channels


def _interpreted(column: Column, times: Array, values: Array) -> list[Channel]:
    """What a column holds shows only once all of it has been read."""
    least, most = values.min(), values.max()
    is_whole = least >= 0 and most < 2**_EXACT_BITS and not (values % 1).any()
    if not is_whole or (column.volts and most > 1 and not column.base):
        return [analog.channel_of(column, times, values * (column.volts or 1))]
    moving = int(least) ^ int(most)
    is_one_bit = most > 1 and not moving & (moving - 1)  # and so a bit of a bus
    if not (column.base or is_one_bit) and numpy.isin(values, (least, most)).all():
        return [Channel.of_levels(column, times, values > least)]
    words = values.astype("q")
    channels = []
    for bit in range(max(int(most).bit_length(), 1)):
        channels.append(Channel.of_levels(column, times, words >> bit & 1).as_bit(bit))
        check_edge_count(sum(len(channel.edges) for channel in channels))
    return channels
