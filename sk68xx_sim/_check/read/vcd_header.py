# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads the declarations of a value change dump."""

from __future__ import annotations

import re
from array import array
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from ..._messages import UnusableInput
from ..capture import Signal
from ..units import quantity
from .names import MAX_CHANNELS, worth_reading
from .settings import stated_rate_hz
from .streaming import damaged

_MAX_HEADER_WORDS = 1_000_000
_MAX_BUS_BITS = 256
_NO_WIRES = (b"real", b"realtime", b"string", b"event", b"parameter", b"integer", b"time")
_SIMULATORS = re.compile(
    r"(?i)icarus|ghdl|verilat|modelsim|questa|vivado|xsim|\bvcs\b|xcelium|xmsim|ncsim|\bnvc\b"
    r"|aldec|riviera|systemc|amaranth|migen|myhdl|yosys|cxxrtl|simavr|wokwi|simulat"
)
_TEST_BENCH = re.compile(r"(?i)tb(_.*)?|.*_tb|test.*")


@dataclass
class Wire(Signal):
    code: bytes
    width: int
    bits: range | None  # the numbers of a bus's bits, from the left
    times: array[float] = field(default_factory=lambda: array("d"))
    levels: bytearray = field(default_factory=bytearray)  # a character for each bit at each time


def until_end(words: Iterator[bytes]) -> list[bytes]:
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
        self.rate_hz: float | None = None
        self.simulated = False
        self.seems_simulated = False  # an analyser has plain wires, one scope and a coarser unit
        self.codes: set[bytes] = set()
        self._wires: list[Wire] = []
        timescale = ""
        scopes: list[str] = []
        for word in islice(words, _MAX_HEADER_WORDS):
            if not word.startswith(b"$"):
                continue  # a title, or a line that sigrok-cli logged
            section = until_end(words)
            text = b" ".join(section).decode(errors="replace")
            if word == b"$enddefinitions":
                break
            if word == b"$timescale":
                timescale = text
            elif word in (b"$comment", b"$version"):
                self.rate_hz = self.rate_hz or stated_rate_hz(text)
                self.simulated |= bool(_SIMULATORS.search(text))
            elif word == b"$scope":
                scopes.append(text.partition(" ")[2])
                self.seems_simulated |= len(scopes) > 1 or bool(_TEST_BENCH.fullmatch(scopes[0]))
            elif word == b"$upscope":
                del scopes[-1:]
            elif word == b"$var" and len(section) > 3:
                kind, size, code = section[:3]
                self.codes.add(code)
                self.seems_simulated |= kind in (b"reg", b"logic", b"parameter")
                width = int(size) if size.isdigit() and len(size) < 9 else 0
                if kind not in _NO_WIRES and 0 < width <= _MAX_BUS_BITS:
                    name = text.split(" ", 3)[3]
                    self._wires.append(_wire(code, width, name, ".".join(scopes[-8:])))
        else:
            raise damaged("$enddefinitions is missing")
        count, unit_ns = quantity(timescale) or ("", None)
        if not unit_ns or not 1 <= float(count) < 1e9:
            raise UnusableInput("the VCD file has no usable time unit: add $timescale 1 ns $end")
        self.unit_ns = float(count) * unit_ns
        self.seems_simulated |= self.simulated or self.unit_ns <= 1e-3

    def wires(self, name: str | None) -> dict[bytes, Wire]:
        """Those worth reading, by their code. A name that occurs twice gets its scope."""
        wires = self._wires
        uses = Counter(wire.name for wire in wires)
        for wire in wires:
            if uses[wire.name] > 1:
                wire.name, wire.aliases = wire.aliases[0], (wire.name, *wire.aliases)
        if name is None and sum(wire.width for wire in wires) > MAX_CHANNELS:
            wires = [wire for wire in wires if wire.width == 1] or wires
        return {wire.code: wire for wire in worth_reading(wires, name)}
