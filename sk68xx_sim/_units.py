# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Quantities as people type them and instruments write them: ``2A``, ``3,3 V``, ``24 MHz``."""

from __future__ import annotations

import re
from argparse import ArgumentTypeError
from dataclasses import dataclass

SUPPLY_V = 5  # at which the datasheets give their figures
NUMBER = r"[-+]?(?:\d{1,100}(?:[.,]\d{1,100}|\.)?|\.\d{1,100})(?:e[-+]?\d{1,3})?"

Units = dict[str, float]  # the size of each unit, by its name in lower case

_QUANTITY = re.compile(f"({NUMBER})(.*)")
_WORD = r"(?:[^\W\d_]|\ufffd)+"  # a µ from a Windows code page decodes as U+FFFD


def _spelt(sizes: Units) -> Units:
    return {name: size for names, size in sizes.items() for name in names.split()}


NANOSECONDS = _spelt(
    {
        "fs": 1e-6,
        "ps picosecond picoseconds": 1e-3,
        "ns nanosecond nanoseconds": 1,
        "us µs μs \ufffds microsecond microseconds": 1e3,
        "ms millisecond milliseconds": 1e6,
        "s sec secs second seconds": 1e9,
    }
)
VOLTS = _spelt(
    {"uv µv μv \ufffdv": 1e-6, "mv millivolt millivolts": 1e-3, "v volt volts voltage": 1}
)
HERTZ = {
    prefix + name: 1000.0**power
    for power, prefix in enumerate(("", "k", "m", "g"))
    for name in ("hz", "s/s", "sa/s", "sps", "")
}
TIMES_AND_VOLTS = NANOSECONDS | VOLTS
_MILLIAMPS = _spelt({"ma": 1, "a amp amps": 1000, "w watt watts": 1000 / SUPPLY_V})
_MILLIMETRES = _spelt({"mm": 1, "cm": 10, "ft feet": 304.8, "m metre metres meter meters": 1000})
_OHMS = _spelt({"ohm ohms": 1})


def with_points(numbers: str) -> str:
    """A comma that separates no cells is a decimal comma."""
    return numbers.replace(",", ".").replace("\N{MINUS SIGN}", "-")


def quantity(text: str, units: Units = TIMES_AND_VOLTS) -> tuple[str, float | None] | None:
    """The number in text such as ``1,2 mV``, and the size of its unit if it has one."""
    match = _QUANTITY.fullmatch("".join(with_points(text[:100]).lower().split()))
    return (
        (match[1], units.get(match[2])) if match and (match[2] in units or not match[2]) else None
    )


def unit_in(text: str, units: Units) -> float | None:
    """The size of the unit that is a word of this text."""
    words = re.findall(_WORD, text.lower()) + re.findall(rf"{_WORD}/s\b", text.lower())
    return next((size for name, size in units.items() if name in words), None)


def is_unit(word: str) -> bool:
    return word.lower() in _MILLIAMPS | _MILLIMETRES | _OHMS | VOLTS


@dataclass(eq=False)
class _Argument:
    """Reads one kind of quantity from a command line."""

    units: Units
    form: str  # how to write it
    bare: float | None = 1  # the unit of a number that has none
    least: float = 1e-12
    most: float = 1e15

    def __call__(self, text: str) -> float:
        # 2,5 and 0,500 have a decimal comma, and 2,000 mA has not. 2,000 A could be either.
        ungrouped = re.sub(r"^\s*([1-9]\d{0,2}),(\d{3})(?!\d)", r"\1\2", text)
        plain = re.sub(r"(?i)^(\d)v(\d)$", r"\1.\2v", ungrouped)  # as in 3V3
        number, size = quantity(plain, self.units) or ("", None)
        size = size or self.bare
        if number and size and (size == 1 or ungrouped == text):
            if self.least <= float(number) * size <= self.most:
                return float(number) * size
        raise ArgumentTypeError(f"cannot read {text!r}: write {self.form}")


milliamps = _Argument(_MILLIAMPS, "it like 10W, 500mA or 2A")
millimetres = _Argument(_MILLIMETRES, "it like 5m or 50cm", bare=None)
per_metre = _Argument({"/m": 1}, "it like 60")
ohms = _Argument(_OHMS, "it like 0.3")
volts = _Argument(VOLTS, "it like 3.3 or 3.3V")
nanoseconds = _Argument(NANOSECONDS, "it like 1.5, 1.5s or 200ms", bare=1e9, least=0, most=1e21)
hertz = _Argument(HERTZ, "it like 24MHz")
brightness = _Argument({"%": 0.01}, "a number from 0 to 1, or a percentage", least=0, most=1)
gamma = _Argument({}, "a number such as 2.2", least=0)
kelvin = _Argument({"k": 1}, "it like 2700", least=0)
