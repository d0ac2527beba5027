# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Quantities as a report writes them."""

from __future__ import annotations


def amount(value: float, unit: str) -> str:
    if unit == "V":
        return f"{round(value, 2) + 0.0:g} V"  # the sum turns -0 into 0
    if unit == "ns" and value >= 10_000:
        return f"{value / 1000:.1f} us".replace(".0 ", " ")
    return f"{value:.0f} {unit}"


def span(least: float, most: float, unit: str) -> str:
    low, high = amount(least, unit), amount(most, unit)
    if low == high:
        return low
    return f"{low.split()[0] if low.split()[1] == high.split()[1] else low} to {high}"


def megahertz(rate_hz: float) -> str:
    return f"{rate_hz / 1e6:.6g} MHz"
