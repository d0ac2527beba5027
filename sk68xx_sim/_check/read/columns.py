# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tells which column of a table is the time, and what the others hold."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass

import numpy

from ..._messages import UnusableInput
from ..._units import NANOSECONDS, VOLTS, Units, quantity, unit_in
from ..capture import Signal
from .layout import HEX, TIME_LABEL, Layout
from .names import without_unit
from .rows import value_of
from .settings import is_setting, listed_channels, stated_units

DATE_UNIT = "secs"  # ends each cell that was a date
_INDEX_LABEL = re.compile(r"(?i)(samples?|index|sequence|nr|no|points?)(?![a-z])")
_SCOPE_LABEL = re.compile(r"(?i)ch ?\d|channel [a-h]$|ampl")
_TWIN_SUFFIX = re.compile(r"(?i)[ _(\[-]+(peak.?det(ect)?|glitch.*|env(elope)?|min|max)[)\]]?$")
_BASE_SUFFIX = re.compile(r"(?i) *[(\[](hex|bin|dec)[a-z]*[)\]]$")
_BASES = {"hex": 16, "bin": 2, "dec": 10}
_NO_NAME = ("", "logic", "v dc", "v")


@dataclass
class Column(Signal):
    number: int
    base: int | None  # if it is known to have several channels packed into it
    volts: float | None  # the size of its unit, if it is known to be a voltage
    is_twin: bool = False  # it has the extremes of another column


@dataclass
class TimeColumn:
    number: int
    unit_ns: float  # 0 if nothing tells
    counts_samples: bool


def _own_unit(layout: Layout, number: int, units: Units) -> float | None:
    """What the column itself states. Cells with units have been brought to V or ns."""
    if any(quantity(cell) and unit_in(cell, units) for cell in layout.columns[number][:20]):
        return 1
    return unit_in(layout.units[number], units) or unit_in(layout.labels[number], units)


def _time_column(layout: Layout, number: int, leads: bool) -> TimeColumn | None:
    """Times count up, or repeat if rounded. A channel may have any name, so that is not enough."""
    label = layout.labels[number] or layout.units[number]
    values = numpy.array([*filter(math.isfinite, map(value_of, layout.columns[number]))])
    steps = numpy.diff(values)
    if set(values) <= {0, 1} or (steps < 0).sum() * 10 > (steps > 0).sum():
        return None
    unit_ns = _own_unit(layout, number, NANOSECONDS)
    if _INDEX_LABEL.match(label) and unit_ns is None:
        return TimeColumn(number, 0, True)
    if not (unit_ns or TIME_LABEL.match(label)):
        counts_up = len(set(values)) > 2 or (layout.maker.time_unit and (values % 1).any())
        if not (leads and counts_up) or (steps < 0).any() or _own_unit(layout, number, VOLTS):
            return None
    stated = stated_units(layout.settings, "horizontal|x", NANOSECONDS)
    usual = stated[0] if stated else unit_in(layout.maker.time_unit, NANOSECONDS)
    return TimeColumn(number, unit_ns or usual or 0, not unit_ns and bool((steps == 1).all()))


def _base(label: str, cells: list[str]) -> int | None:
    if stated := _BASE_SUFFIX.search(label):
        return _BASES[stated[1].lower()]
    for prefix, base in (("0x", 16), ("0b", 2)):
        if any(cell.startswith(prefix) for cell in cells):
            return base
    if all(re.fullmatch("[01]{3,}", cell) for cell in cells) and len(set(map(len, cells))) == 1:
        return 2
    is_hex = all(map(HEX.fullmatch, cells)) and any(map(math.isnan, map(value_of, set(cells))))
    return 16 if is_hex else None


def _is_channel(layout: Layout, number: int) -> bool:
    """A channel's first rows may be empty."""
    label = layout.labels[number]
    is_named = label and not is_setting(f"{label} {layout.units[number]}")
    has_text = any(map(math.isnan, map(value_of, set(layout.columns[number]))))
    return number in layout.solid or bool(is_named and not has_text)


def _channels(layout: Layout, numbers: list[int]) -> list[Column]:
    names = {number: layout.labels[number] for number in numbers}
    unnamed = [number for number in numbers if names[number].lower() in _NO_NAME]
    listed = listed_channels(layout.settings)
    if len(listed) != len(unnamed):  # then there is no telling which is which
        listed = [f"column{number + 1}" for number in unnamed]
    names.update(zip(unnamed, listed))
    stated = stated_units(layout.settings, "vertical|y", VOLTS)
    columns = []
    for place, (number, name) in enumerate(names.items()):
        volts = (
            _own_unit(layout, number, VOLTS)
            or (stated[place if len(stated) == len(names) else 0] if stated else None)
            or unit_in(layout.maker.volt_unit, VOLTS)
            or (1 if _SCOPE_LABEL.match(layout.labels[number]) else None)
        )
        short = _BASE_SUFFIX.sub("", without_unit(name)) or name
        base = _base(name, layout.columns[number])
        columns.append(Column(short, (name, layout.labels[number]), number, base, volts))
    uses = Counter(column.name for column in columns)
    for column in columns:
        plain = _TWIN_SUFFIX.sub("", column.name)
        column.is_twin = plain != column.name and without_unit(plain) in uses
        if uses[column.name] > 1:
            column.aliases += (column.name,)
            column.name += f" column{column.number + 1}"
    return columns


def columns_of(layout: Layout) -> tuple[TimeColumn | None, list[Column]]:
    timed: list[TimeColumn] = []
    for place, number in enumerate(layout.solid):
        if column := _time_column(layout, number, place == len(timed) < len(layout.solid) - 1):
            timed.append(column)
    clocks = [column for column in timed if not column.counts_samples] or timed
    # Beside another clock, dates only say when a row was logged.
    clocks = [each for each in clocks if DATE_UNIT not in layout.columns[each.number][0]] or clocks
    if any(layout.columns[column.number] != layout.columns[clocks[0].number] for column in clocks):
        raise UnusableInput("it has several time columns: export one for all channels")
    times = [layout.columns[column.number] for column in timed]
    numbers = [
        number
        for number, cells in enumerate(layout.columns)
        if cells not in times and _is_channel(layout, number)
    ]
    return (clocks[0] if clocks else None), _channels(layout, numbers)
