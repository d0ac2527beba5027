# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Numbers and units, as files and reports write them."""

from __future__ import annotations

import re
from functools import lru_cache

Units = dict[str, float]  # the spellings of each unit, and its size

_MICRO = "[uµμ\ufffd]"  # a µ from a Windows code page decodes as U+FFFD
_LETTER = r"(?:[^\W\d_]|\ufffd)"
NANOSECONDS: Units = {
    "fs": 1e-6,
    "ps|picoseconds?": 1e-3,
    "ns|nanoseconds?": 1,
    f"us|{_MICRO}s|microseconds?": 1e3,
    "ms|milliseconds?": 1e6,
    "s|secs?|seconds?": 1e9,
}
VOLTS: Units = {f"{_MICRO}v": 1e-6, "mv|millivolts?": 1e-3, "v|volts?|voltage": 1}
HERTZ: Units = {
    f"{prefix}(hz|s/s|sa/s|sps)|{prefix or 'hz'}": 1000.0**power
    for power, prefix in enumerate(("", "k", "m", "g"))
}
# From what value on a report uses a larger unit, and that unit's size.
_LARGER_UNITS = {
    "ns": ((1e9, 1e9, "s"), (1e6, 1e6, "ms"), (1e4, 1e3, "us")),
    "Hz": ((1e6, 1e6, "MHz"), (1e3, 1e3, "kHz"), (0, 1, "Hz")),
}
ANY_UNIT = "|".join(NANOSECONDS | VOLTS)

_VOLT = "|".join(VOLTS)
_UNIT_OF_NAME = re.compile(
    rf"(?i)( *[(\[](unit: *)?({_VOLT})[)\]]|( in | ?/ ?|_)({_VOLT})|(?<=^ch\d)m?v){{1,2}}$"
)
_QUANTITY = re.compile(rf"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{{1,3}})?)({ANY_UNIT})?")


def unit_in(text: str, units: Units) -> float | None:
    """The size of the unit that is a word of this text."""
    for spellings, size in units.items():
        if re.search(f"(?<!{_LETTER})({spellings})(?!{_LETTER})", text.lower()):
            return size
    return None


def without_unit(name: str) -> str:
    return _UNIT_OF_NAME.sub("", name) or name


def with_points(numbers: str) -> str:
    """A comma that separates no cells is a decimal comma."""
    return numbers.replace(",", ".").replace("\N{MINUS SIGN}", "-")


_size = lru_cache(lambda unit: unit_in(unit, NANOSECONDS | VOLTS))


def quantity(cell: str) -> tuple[str, float | None] | None:
    """The number in a cell such as ``1,2 mV``, and the size of its unit in V or ns."""
    match = _QUANTITY.fullmatch("".join(with_points(cell[:100]).lower().split()))
    return (match[1], _size(match[2] or "")) if match else None


def amount(value: float, unit: str) -> str:
    if unit == "V":
        return f"{round(value, 2) + 0.0:g} V"  # the sum turns -0 into 0
    for least, size, larger in _LARGER_UNITS.get(unit, ()):
        if value >= least:
            return f"{float(f'{value / size:.4g}'):g} {larger}"
    return f"{value:.0f} {unit}"


def span(least: float, most: float, unit: str) -> str:
    low, high = amount(least, unit), amount(most, unit)
    if low == high:
        return low
    return f"{low.split()[0] if low.split()[1] == high.split()[1] else low} to {high}"
