# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a value change dump. pyvcd's reader goes byte by byte, which is too slow for long ones."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice

import numpy

from ..._messages import UnusableInput, rewording
from ..._units import quantity
from ..capture import Capture, Channel, Signal
from .names import MAX_CHANNELS, worth_reading
from .settings import stated_rate_hz
from .streaming import check_edge_count, damaged

_MAX_HEADER_WORDS = 1_000_000
_MAX_BUS_BITS = 256
_NO_WIRES = (b"real", b"realtime", b"string", b"event", b"parameter", b"integer", b"time")
_SIMULATORS = re.compile(
    r"(?i)icarus|ghdl|verilat|modelsim|questa|vivado|xsim|\bvcs\b|xcelium|xmsim|ncsim|\bnvc\b"
    r"|aldec|riviera|systemc|amaranth|migen|myhdl|yosys|cxxrtl|simavr|wokwi|simulat"
)
_TEST_BENCH = re.compile(r"(?i)tb(_.*)?|.*_tb|test.*")
_MAX_TIME_DIGITS = 20
# Verilog's four levels and VHDL's nine. A line that nothing drives is taken to be pulled low.
_HIGH = b"1hH"
_LOW = b"0lLzZ"
_UNKNOWN = b"xXuUwW-"
_LEVELS = _HIGH + _LOW + _UNKNOWN


@dataclass
class Wire(Signal):
    code: bytes
    width: int
    bits: range | None  # the numbers of a bus's bits, from the left
    times: array[float] = field(default_factory=lambda: array("d"))
    levels: bytearray = field(default_factory=bytearray)  # a character for each bit at each time


def _until_end(words: Iterator[bytes]) -> list[bytes]:
    section: list[bytes] = []
    for word in islice(words, _MAX_HEADER_WORDS):
        if word == b"$end":
            return section
        section.append(word)
    raise damaged("a $end is missing")


def _wire(code: bytes, width: int, name: str, scope: str) -> Wire:
    bits = None
    span = re.search(r" ?\[(-?\d{1,9}):(-?\d{1,9})\]$", name)
    if span or width > 1:
        left, right = map(int, span.groups()) if span else (width - 1, 0)
        step = 1 if left < right else -1
        bits = range(left, left + step * width, step)
    short = name[: span.start()] if span else name
    return Wire(short, (f"{scope}.{short}", name), code, width, bits)


class Header:
    def __init__(self, words: Iterator[bytes]) -> None:
        self.capture = capture = Capture([], 0, 0, tick=1)  # with no channels or length yet
        self.codes: set[bytes] = set()
        self._wires: list[Wire] = []
        timescale = ""
        scopes: list[str] = []
        for word in islice(words, _MAX_HEADER_WORDS):
            if not word.startswith(b"$"):
                continue  # a title, or a line that sigrok-cli logged
            section = _until_end(words)
            text = b" ".join(section).decode(errors="replace")
            if word == b"$enddefinitions":
                break
            if word == b"$timescale":
                timescale = text
            elif word in (b"$comment", b"$version"):
                capture.rate_hz = capture.rate_hz or stated_rate_hz(text)
                capture.simulated |= bool(_SIMULATORS.search(text))
            elif word == b"$scope":
                scopes.append(text.partition(" ")[2])
                capture.seems_simulated |= len(scopes) > 1 or bool(_TEST_BENCH.fullmatch(scopes[0]))
            elif word == b"$upscope":
                del scopes[-1:]
            elif word == b"$var" and len(section) > 3:
                kind, size, code = section[:3]
                self.codes.add(code)
                capture.seems_simulated |= kind in (b"reg", b"logic", b"parameter")
                width = int(size) if size.isdigit() and len(size) < 9 else 0
                name = text.split(" ", 3)[3]
                if kind not in _NO_WIRES and width > _MAX_BUS_BITS:
                    capture.unread = (
                        f". The bus {name[:60]} has {width} bits, and the limit is "
                        f"{_MAX_BUS_BITS}: dump the data line as a wire of its own"
                    )
                elif kind not in _NO_WIRES and width:
                    self._wires.append(_wire(code, width, name, ".".join(scopes[-8:])))
        else:
            raise damaged("$enddefinitions is missing")
        count, unit_ns = quantity(timescale) or ("", None)
        if not unit_ns or not 1 <= float(count) < 1e9:
            raise UnusableInput("the VCD file has no usable time unit: add $timescale 1 ns $end")
        capture.unit_ns = float(count) * unit_ns
        capture.seems_simulated |= capture.simulated or capture.unit_ns <= 1e-3

    def wires(self, name: str | None) -> dict[bytes, Wire]:
        """Those worth reading, by their code. A name that occurs twice gets its scope."""
        wires = self._wires
        uses = Counter(wire.name for wire in wires)
        for wire in wires:
            if uses[wire.name] > 1:
                wire.name, wire.aliases = wire.aliases[0], (wire.name, *wire.aliases)
        if name is None and sum(wire.width for wire in wires) > MAX_CHANNELS:
            wires = [wire for wire in wires if wire.width == 1] or wires
        with rewording(end=self.capture.unread):
            return {wire.code: wire for wire in worth_reading(wires, name)}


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
            _until_end(words)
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
    capture = header.capture
    capture.origin, capture.end = start or 0, time - (start or 0)
    for wire in by_code.values():
        capture.channels += _channels(wire, capture.origin)
        check_edge_count(sum(len(channel.edges) for channel in capture.channels))
    return capture
