# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Measurements, as a report writes them."""

# From what value on a report uses a larger unit, and that unit's size.
_LARGER_UNITS = {
    "ns": ((1e9, 1e9, "s"), (1e6, 1e6, "ms"), (1e4, 1e3, "us")),
    "Hz": ((1e6, 1e6, "MHz"), (1e3, 1e3, "kHz"), (0, 1, "Hz")),
}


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
