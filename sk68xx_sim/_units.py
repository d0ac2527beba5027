# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Quantities as people type them: ``2A``, ``3.3V``, ``24 MHz``."""

from __future__ import annotations

import re

SUPPLY_V = 5  # at which the datasheets give their figures

_MILLIAMPS: dict[str, float] = {"ma": 1, "a": 1000, "amp": 1000, "amps": 1000}
_MILLIAMPS |= dict.fromkeys(("w", "watt", "watts"), 1000 / SUPPLY_V)
_MILLIMETRES = {"mm": 1, "cm": 10, "ft": 304.8, "feet": 304.8}
_MILLIMETRES |= dict.fromkeys(("m", "metre", "metres", "meter", "meters"), 1000)
_OHMS = {"ohm": 1, "ohms": 1}
_VOLTS = {"v": 1, "volts": 1, "mv": 0.001}
_QUANTITY = re.compile(r"\s*(\d{1,12}(?:[.,]\d*)?|\.\d+)\s*([a-z/]*)\s*", re.ASCII)


def _read(text: str, units: dict[str, float], examples: str) -> float:
    match = _QUANTITY.fullmatch(text.lower())
    if match and match[2] in units:
        # 2,000 has a thousands separator; 2,5 and 0,500 have a decimal comma.
        comma = "" if re.fullmatch(r"[1-9]\d{0,2},\d{3}", match[1]) else "."
        if comma or units[match[2]] == 1:
            value = float(match[1].replace(",", comma)) * units[match[2]]
            if value > 0:
                return value
    raise ValueError(f"cannot read {text!r}: write it like {examples}")


def is_unit(word: str) -> bool:
    return any(word.lower() in units for units in (_MILLIAMPS, _MILLIMETRES, _OHMS, _VOLTS))


def milliamps(text: str) -> float:
    """A current, or a power at `SUPPLY_V`."""
    return _read(text, {"": 1, **_MILLIAMPS}, "10W, 500mA or 2A")


def metres(text: str) -> float:
    return _read(text, _MILLIMETRES, "5m or 50cm") / 1000


def per_metre(text: str) -> float:
    return _read(text, {"": 1, "/m": 1}, "60")


def ohms(text: str) -> float:
    return _read(text, {"": 1, **_OHMS}, "0.3")


def volts(text: str) -> float:
    text = re.sub(r"(?i)^(\d)v(\d)$", r"\1.\2", text.strip())  # 3V3
    return _read(text, {"": 1, **_VOLTS}, "3.3 or 3.3V")


def seconds(text: str) -> float:
    """A moment, so zero is allowed."""
    if re.fullmatch(r"0(\.0*)?(m?s)?", text):
        return 0
    return _read(text, {"": 1000, "s": 1000, "ms": 1}, "1.5, 1.5s or 200ms") / 1000


def hertz(text: str) -> float:
    prefixes = {"": 1, "k": 1e3, "m": 1e6, "g": 1e9}
    units = {key + unit: size for key, size in prefixes.items() for unit in ("", "hz", "s/s")}
    return _read(text, units, "24MHz")
