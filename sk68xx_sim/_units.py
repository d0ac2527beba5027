# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Quantities as people type them: ``2A``, ``3.3V``, ``24 MHz``."""

from __future__ import annotations

import re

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


def milliamps(text: str) -> float:
    return _read(text, {"": 1, "ma": 1, "a": 1000, "amp": 1000, "amps": 1000}, "500, 500mA or 2A")


def volts(text: str) -> float:
    text = re.sub(r"(?i)^(\d)v(\d)$", r"\1.\2", text.strip())  # 3V3
    return _read(text, {"": 1, "v": 1, "volts": 1, "mv": 0.001}, "3.3 or 3.3V")


def hertz(text: str) -> float:
    prefixes = {"": 1, "k": 1e3, "m": 1e6, "g": 1e9}
    units = {key + unit: size for key, size in prefixes.items() for unit in ("", "hz", "s/s")}
    return _read(text, units, "24MHz")
