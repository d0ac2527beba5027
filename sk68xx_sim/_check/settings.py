# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the text above a capture's data says of it: the sample rate, the length and the units."""

from __future__ import annotations

import re

# A µ from a Windows code page decodes as U+FFFD.
_MICRO = "[uµμ\ufffd]"
TIME_UNITS_NS = {
    "ps|picoseconds?": 1e-3,
    "ns|nanoseconds?": 1.0,
    f"{_MICRO}s|microseconds?": 1e3,
    "ms|milliseconds?": 1e6,
    "s|secs?|seconds?": 1e9,
}
VOLT_UNITS = {"mv|millivolts?": 1e-3, "v|volts?|voltage": 1.0}
_RATE_UNITS_HZ = {
    f"{prefix}(hz|s/s|sa/s|sps)|{prefix or 'hz'}": 1000.0**power
    for power, prefix in enumerate(("", "k", "m", "g"))
}
_RATE = r"sampl(?:e|ing)[ _]?(?:rate|frequency)|(?:channels|simulated) at"
_INTERVAL = (
    r"(?:sampl(?:e|ing)|time)[ _]?(?:interval|period|step)|(?:x|\b)inc(?:rement)?|tinc|delta[ _]?t"
)
_START = r"\b(?:start|t0|x[ _]?org|x[ _]?origin)"
_COUNT = r"sample[ _]?count|(?:total |\b)samples|record length"
_SOURCE = re.compile(r'(?i)\bsource"?[,;\t|][ "]*(\w+)')
_VALUE = (
    r"(?: ?[(\[](?P<heading>[^\n)\]]{1,12})[)\]])?[ \t\"':=,;|]{1,30}(?:(?:ch\d|analog): ?)?"
    r"(?P<number>[-+]?(?:\d{1,3}(?:,\d{3}){2,4}|\d{1,20}(?:[.,]\d{1,30})?(?:e[-+]?\d{1,3})?))"
    r"(?![\d:-]) ?(?P<unit>[a-zµμ\ufffd/]*)"
)


def unit_in(text: str, units: dict[str, float]) -> float | None:
    """The size of the unit that is a word of this text."""
    for pattern, size in units.items():
        if re.search(rf"(?<![a-zµμ\ufffd])({pattern})(?![a-z])", text.lower()):
            return size
    return None


def _find(text: str, key: str) -> re.Match[str] | None:
    return re.search(f"(?:{key}){_VALUE}", re.sub(r"[^\S\n]", " ", text.lower()))


def _quantity(text: str, key: str, units: dict[str, float], usual: float) -> float | None:
    match = _find(text, key)
    if not match:
        return None
    number = match["number"]
    value = float(number.replace(",", "" if number.count(",") > 1 else "."))
    return value * (unit_in(f"{match['heading']} {match['unit']}", units) or usual)


def stated_rate_hz(text: str) -> float | None:
    """From text such as ``Samplerate: 5 MHz`` or ``Sample Interval,2e-08``."""
    # The interval is that of the rows; an oscilloscope's rate may be that of its converter.
    interval_ns = _quantity(text, _INTERVAL, TIME_UNITS_NS, 1e9)
    rates_hz = (interval_ns and 1e9 / interval_ns, _quantity(text, _RATE, _RATE_UNITS_HZ, 1))
    # One outside these bounds has lost its unit.
    return next((rate_hz for rate_hz in rates_hz if rate_hz and 1e3 <= rate_hz <= 1e13), None)


def stated_start_ns(text: str) -> float:
    start_ns = _quantity(text, _START, TIME_UNITS_NS, 1e9) or 0
    return start_ns if abs(start_ns) < 1e12 else 0  # more is a date


def stated_counts(text: str) -> list[float]:
    """What the stated number of samples may mean, least first."""
    match = _find(text, _COUNT)
    if not match:
        return []
    power = {"k": 1, "m": 2, "g": 3}.get(match["unit"][:1], 0)
    number = match["number"].replace(",", "." if power and match["number"].count(",") < 2 else "")
    counts = [float(number) * 1000**power]
    # DSView counts in 1024s, and writes the remainder after the point.
    whole, _, remainder = number.partition(".")
    if power and (whole + remainder).isdecimal():
        counts.append(int(whole) * 1024**power + int(remainder or 0))
    return sorted(count for count in counts if count < 1e15)


def stated_unit(text: str, axis: str, units: dict[str, float]) -> float | None:
    """From text such as ``Vertical Units,V``."""
    match = re.search(rf"(?i){axis} ?units?\b(.*)", text)
    return unit_in(match[1], units) if match else None


def is_setting(text: str) -> bool:
    return bool(re.match(f"(?:{_RATE}|{_INTERVAL}|{_COUNT}){_VALUE}", text.lower()))


def listed_channels(text: str) -> list[str]:
    """sigrok names its channels in a comment, and an oscilloscope may name each one's source."""
    listed = re.search(r"(?i)channels \(\d+/\d+\):(.*)", text)
    names = re.split(r"[,;\t|]", listed[1]) if listed else _SOURCE.findall(text)
    return [name for name in (name.strip(' "') for name in names) if name]
