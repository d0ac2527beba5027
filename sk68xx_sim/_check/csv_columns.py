# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tells which column of a table is the time, and what the others hold."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass

import numpy

from .._messages import UnusableInput
from .csv_cells import value_of
from .csv_table import HEX, TIME_LABEL, Table, is_word
from .settings import TIME_UNITS_NS, VOLT_UNITS, listed_channels, stated_unit, unit_in

_INDEX_LABEL = re.compile(r"(?i)(samples?|index|sequence|nr|no|points?)(?![a-z])")
_SCOPE_LABEL = re.compile(r"(?i)ch ?\d|channel [a-h]$|ampl")
_VOLTS_SUFFIX = re.compile(r"(?i) *[(\[](unit: *)?(m?v|volts?)[)\]]$|(?<=^ch\d)m?v$")
_BASE_SUFFIX = re.compile(r"(?i) *[(\[](hex|bin|dec)[a-z]*[)\]]$")
_BASES = {"hex": 16, "bin": 2, "dec": 10}
_NO_NAME = ("", "logic", "v dc", "v")


@dataclass
class Column:
    number: int
    name: str
    aliases: tuple[str, ...]
    base: int | None  # if it is known to have several channels packed into it
    volts: float | None  # the size of its unit, if it is known to be a voltage
    may_be_notes: bool  # its first rows are empty


@dataclass
class TimeColumn:
    number: int
    unit_ns: float | None
    counts_samples: bool


def _time_columns(table: Table) -> list[TimeColumn]:
    """The columns that count up. A channel may have any name, so a name alone does not decide."""
    found: list[TimeColumn] = []
    for number in table.solid:
        label = f"{table.labels[number]} {table.units[number]}".strip()
        values = numpy.array([value_of(cell) for cell in table.columns[number]])
        values = values[numpy.isfinite(values)]
        steps = numpy.diff(values)
        is_index = bool(_INDEX_LABEL.match(label))
        unit_ns = None if is_index else unit_in(label, TIME_UNITS_NS)
        if is_index or TIME_LABEL.match(label):
            is_time = (steps < 0).sum() * 10 <= (steps > 0).sum() and not set(values) <= {0, 1}
        else:
            leads = number == table.solid[len(found)] and number != table.solid[-1]
            is_time = leads and (steps >= 0).all() and 2 * (steps > 0).sum() > len(steps) > 1
        if is_time:
            found.append(
                TimeColumn(number, unit_ns, is_index or (not unit_ns and bool((steps == 1).all())))
            )
    return found


def _base(label: str, cells: tuple[str, ...]) -> int | None:
    if stated := _BASE_SUFFIX.search(label):
        return _BASES[stated[1].lower()]
    for prefix, base in (("0x", 16), ("0b", 2)):
        if any(cell.startswith(prefix) for cell in cells):
            return base
    if all(re.fullmatch("[01]{3,}", cell) for cell in cells) and len(set(map(len, cells))) == 1:
        return 2
    return 16 if any(map(is_word, set(cells))) and all(map(HEX.fullmatch, cells)) else None


def _column(table: Table, number: int, name: str) -> Column:
    label, cells = table.labels[number], table.columns[number]
    suffix = _VOLTS_SUFFIX.search(label)
    volts = (
        unit_in(suffix[0] if suffix else table.units[number], VOLT_UNITS)
        or stated_unit(table.settings, "(?:vertical|y)", VOLT_UNITS)
        or unit_in(label, VOLT_UNITS)
        or (1.0 if _SCOPE_LABEL.match(label) else None)
    )
    short = _BASE_SUFFIX.sub("", _VOLTS_SUFFIX.sub("", name)) or name
    return Column(number, short, (name, label), _base(label, cells), volts, not any(cells))


def _holds_values(table: Table, number: int) -> bool:
    """A channel's first rows may be empty."""
    is_named = bool(table.labels[number])
    return number in table.solid or (is_named and not any(map(is_word, set(table.columns[number]))))


def columns_of(table: Table) -> tuple[TimeColumn | None, list[Column]]:
    timed = _time_columns(table)
    clocks = [column for column in timed if not column.counts_samples] or timed
    if len({table.columns[column.number] for column in clocks}) > 1:
        raise UnusableInput("it has several time columns: export one for all channels")
    taken = {column.number for column in timed}
    numbers = [n for n in range(table.width) if n not in taken and _holds_values(table, n)]
    names = [table.labels[number] for number in numbers]
    listed = listed_channels(table.settings)
    unnamed = [place for place, name in enumerate(names) if name.lower() in _NO_NAME]
    if len(listed) != len(unnamed):  # then there is no telling which is which
        listed = [f"column{numbers[place] + 1}" for place in unnamed]
    for place, name in zip(unnamed, listed):
        names[place] = name
    columns = [_column(table, number, name) for number, name in zip(numbers, names)]
    uses = Counter(column.name for column in columns)
    for column in columns:
        if uses[column.name] > 1:
            column.aliases += (column.name,)
            column.name += f" column{column.number + 1}"
    return (clocks[0] if clocks else None), columns
