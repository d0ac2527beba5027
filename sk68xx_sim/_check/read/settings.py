# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the text above a capture's data tells: the rate, the length, units, names and the maker."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..._units import HERTZ, NANOSECONDS, NUMBER, Units, unit_in, with_points

_RATE = r"sampl(?:e|ing)[ _]?(?:rate|frequency)|(?:channels|simulated) at"
_INTERVAL = (
    r"(?:sampl(?:e|ing)|time)[ _]?(?:interval|period|step)|(?:x|\b)inc(?:rement)?|tinc|delta[ _]?t"
)
_START = r"\b(?:start|t0|x[ _]?org|x[ _]?origin)"
_COUNT = r"sample[ _]?count|(?:total |\b)samples|record length"
_VALUE = (
    r"(?: ?[(\[](?P<heading>[^\n)\]]{1,12})[)\]])?[ \t\"':=,;|]{1,30}(?:(?:ch\d|analog): ?)?"
    rf"(?:(?P<grouped>\d{{1,3}}(?:,\d{{3}}){{2,4}})|(?P<number>{NUMBER}))"
    r"(?![\d:-]) ?(?P<unit>[a-zµμ\ufffd/]*)"
)


def _find(text: str, key: str) -> tuple[str, str]:
    """The number after a key, and the words that may hold its unit."""
    match = re.search(f"(?:{key}){_VALUE}", re.sub(r"[^\S\n]", " ", text.lower()))
    if not match:
        return "0", ""
    number = with_points(match["number"] or match["grouped"].replace(",", ""))
    return number, f"{match['unit']} {match['heading'] or ''}"


def _stated(text: str, key: str, units: Units, usual: float) -> float:
    number, words = _find(text, key)
    return float(number) * (unit_in(words, units) or usual)


def stated_rate_hz(text: str) -> float | None:
    """From text such as ``Samplerate: 5 MHz`` or ``Sample Interval,2e-08``."""
    # The interval is that of the rows; an oscilloscope's rate may be that of its converter.
    interval_ns = _stated(text, _INTERVAL, NANOSECONDS, 1e9)
    rates_hz = (interval_ns and 1e9 / interval_ns, _stated(text, _RATE, HERTZ, 1))
    # One outside these bounds has lost its unit.
    return next((rate_hz for rate_hz in rates_hz if 1e3 <= rate_hz <= 1e13), None)


def stated_start_ns(text: str) -> float:
    start_ns = _stated(text, _START, NANOSECONDS, 1e9)
    return start_ns if abs(start_ns) < 1e12 else 0  # more is a date


def stated_counts(text: str) -> list[float]:
    """What the stated number of samples may mean, least first."""
    number, words = _find(text, _COUNT)
    power = {"k": 1, "m": 2, "g": 3}.get(words[:1], 0)
    counts = [float(number) * 1000**power]
    # DSView counts in 1024s, and writes the remainder after the point.
    whole, _, remainder = number.partition(".")
    if power and (whole + remainder).isdecimal():
        counts.append(int(whole) * 1024**power + int(remainder or 0))
    return sorted(count for count in counts if count < 1e15)


def stated_units(text: str, axis: str, units: Units) -> list[float]:
    """From text such as ``Vertical Units,V,mV``."""
    words = " ".join(re.findall(rf"(?i)(?:{axis}) ?units?\b(.*)", text))
    return list(filter(None, (unit_in(word, units) for word in re.split(r"[,;\s|]+", words))))


def is_setting(text: str) -> bool:
    return bool(re.match(f"(?:{_RATE}|{_INTERVAL}|{_START}|{_COUNT}){_VALUE}", text.lower()))


def listed_channels(text: str) -> list[str]:
    """sigrok names its channels in a comment, and an oscilloscope may name each one's source."""
    listed = re.search(r"(?i)channels \(\d+/\d+\):(.*)", text)
    if listed:
        return list(filter(None, (name.strip(' "') for name in re.split(r"[,;\t|]", listed[1]))))
    return re.findall(r'(?i)\bsource"?[,;\t|][ "]*(\w+)', text)


class Maker(NamedTuple):
    """What it is known to write without saying so. What a file states wins."""

    name: str
    signature: str  # a pattern for the text above the data
    time_unit: str = ""
    volt_unit: str = ""
    rounds_step_down: bool = False  # to a whole number, and then adds it up


_MAKERS = (
    Maker("Digilent WaveForms", r"#Digilent WaveForms", "s"),
    Maker("GW Instek", r"^\W*Waveform Data\W*$", "s", "V"),
    Maker("Hantek DSO5000", r"#voltbase=\d+\(uV\)", "s", "mV"),
    Maker("Hantek", r"#timebase=", "s"),
    Maker("Keysight", r"^\W*x-axis\W", "s"),
    Maker("LeCroy", r"^\W*(LECROY|Time\W+Ampl\W*$)", "s", "V"),
    Maker("Rigol", r"^\W*X\W+CH ?\d", "s"),
    # Its unit is ns at rates over 1 MHz.
    Maker("sigrok", r"(?s:libsigrok .*Samplerate: (?!1 )[\d.,]+ MHz)", "ns", rounds_step_down=True),
    Maker("sigrok", r"^\W*(nano|micro)seconds\W", rounds_step_down=True),
    Maker("Tektronix", r"^\W*(Model\W+(DPO|MDO|MSO|TBS|TDS)|TIME\W+CH\d|Pt Fmt\W)", "s"),
)


def maker_of(header: str) -> Maker:
    found = (maker for maker in _MAKERS if re.search(maker.signature, header, re.MULTILINE))
    return next(found, Maker("", ""))
