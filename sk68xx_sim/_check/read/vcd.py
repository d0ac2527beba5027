# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a value change dump. pyvcd's reader goes byte by byte, which is too slow for long ones."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy

from ..capture import Capture, Channel
from .streaming import check_edge_count, damaged
from .vcd_header import Header, Wire, until_end

_MAX_TIME_DIGITS = 20
# Verilog's four levels and VHDL's nine. A line that nothing drives is taken to be pulled low.
_HIGH = b"1hH"
_LOW = b"0lLzZ"
_UNKNOWN = b"xXuUwW-"
_LEVELS = _HIGH + _LOW + _UNKNOWN


def _channels(wire: Wire, start: float) -> Iterator[Channel]:
    times = numpy.insert(wire.times, 0, start) - start
    last = numpy.diff(times, append=numpy.inf) > 0  # of the changes at one time
    times = times[last]
    rows = numpy.frombuffer(b"x" * wire.width + wire.levels, "u1").reshape(-1, wire.width)[last]
    for place, levels in enumerate(rows.T):
        channel = Channel.of_levels(wire, times, numpy.isin(levels, list(_HIGH)))
        known = numpy.isin(levels, list(_HIGH + _LOW))
        known[: known.argmax()] = True  # every simulation starts unknown
        channel.gaps = times[numpy.diff(known, prepend=True)]
        yield channel.as_bit(wire.bits[place]) if wire.bits else channel


def read(blocks: Iterable[str], name: str | None) -> Capture:
    by_code: dict[bytes, Wire] = {}

    def split(block: str) -> list[bytes]:
        check_edge_count(sum(max(len(w.times), len(w.levels) // 8) for w in by_code.values()))
        return block.encode().split()

    words = chain.from_iterable(map(split, blocks))
    header = Header(words)
    by_code = header.wires(name)
    start = None
    time = 0
    for word in words:
        mark = word[0]
        if mark == 35:  # "#"
            digits = word[1:]
            if not digits.isdigit() or len(digits) > _MAX_TIME_DIGITS or int(digits) < time:
                raise damaged(f"the time {word[:40].decode('latin-1')!r} cannot follow #{time}")
            time = int(digits)
            if start is None:
                start = time
            continue
        if mark in _LEVELS:
            value, code = word[:1], word[1:]
        elif mark in b"bBrRsS":
            value, code = word[1:], next(words, b"")
        elif word == b"$comment":
            until_end(words)
            continue
        elif word.startswith((b"$dump", b"$end")):
            continue
        else:
            code = b""
        if wire := by_code.get(code):
            start = start or 0
            if len(value) != wire.width:  # the left of a bus is zeros, or more of the unknown
                fill = b"x" if value[:1] in _UNKNOWN else b"0"
                value = value.rjust(wire.width, fill)[-wire.width :]
            wire.times.append(time)
            wire.levels += value
        elif code not in header.codes:
            raise damaged(f"{word[:40].decode('latin-1')!r} is no value change")
    channels: list[Channel] = []
    for wire in by_code.values():
        channels += _channels(wire, start or 0)
        check_edge_count(sum(len(channel.edges) for channel in channels))
    return Capture(
        channels,
        time - (start or 0),
        header.unit_ns,
        header.rate_hz,
        tick=1,
        origin=start or 0,
        simulated=header.simulated,
        seems_simulated=header.seems_simulated,
    )
