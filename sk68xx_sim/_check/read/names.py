# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Matches ``--channel`` to the names in a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import TypeVar

from ..._messages import UnusableInput
from ..._units import VOLTS
from ..capture import Signal

MAX_CHANNELS = 1024
_LISTED = 32
_VOLT = "|".join(VOLTS)
_UNIT_OF_NAME = re.compile(
    rf"(?i)( *[(\[](unit: *)?({_VOLT})[)\]]|( in | ?/ ?|_)({_VOLT})|(?<=^ch\d)m?v){{1,2}}$"
)

AnySignal = TypeVar("AnySignal", bound=Signal)


def listed(signals: Sequence[Signal]) -> str:
    names = [signal.name[:60] for signal in signals[:_LISTED]]
    return ", ".join(names) + (", ..." if len(signals) > _LISTED else "")


def without_unit(name: str) -> str:
    return _UNIT_OF_NAME.sub("", name) or name


def _loose(name: str) -> str:
    return name.casefold().replace(" ", "")


def _bare(name: str) -> str:
    """Channel 1, CH1 (V) and D1 all come to 1."""
    return re.sub(r"^((channel|ch)(?=\d+$|.$)|(dio|d|c)(?=\d+$))", "", _loose(without_unit(name)))


def _matching(signals: Sequence[AnySignal], name: str) -> list[AnySignal]:
    found = [signal for signal in signals if signal.name == name]
    for spelling in (_loose, _bare):
        found = found or [
            signal
            for signal in signals
            if spelling(name) in map(spelling, (signal.name, *signal.aliases))
        ]
    return found


def named(signals: Sequence[AnySignal], name: str) -> list[AnySignal]:
    found = _matching(signals, name)
    if not found:
        raise UnusableInput(f"there is no channel {name}: choose from {listed(signals)}")
    return found


def worth_reading(signals: Sequence[AnySignal], name: str | None) -> list[AnySignal]:
    """The signals that may be, or hold, the named channel; without a name, all."""
    if not signals:
        raise UnusableInput("there is no channel of levels: export the data line as CSV or VCD")
    if name is None:
        if len(signals) > MAX_CHANNELS:
            raise UnusableInput(f"it has over {MAX_CHANNELS} channels: choose one with --channel")
        return list(signals)
    bus = re.sub(r" *\[-?\d+\]$", "", name)
    if len(signals) == 1 and _bare(name).isdecimal():
        return list(signals)  # it may have all channels packed into it
    return _matching(signals, name) or _matching(signals, bus) or named(signals, name)
