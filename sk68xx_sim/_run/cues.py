# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``--input``: what happens to which control, and when."""

from __future__ import annotations

import re
from argparse import ArgumentTypeError
from dataclasses import dataclass

from .._units import nanoseconds
from .controls import Button, Control, Encoder, Knob

_LATEST_S = 3600
_BUTTON_VALUES = {"": None, "down": True, "up": False}
_EXAMPLES = "D2@1.5, D2=down@1, D2=up@2, A0=75%@3 or D9=+2@4"


@dataclass(frozen=True)
class Cue:
    time_ns: int
    kind: type[Control]
    name: str
    value: float | None
    text: str  # as it was typed


def _action(value: str) -> tuple[type[Control], float | None]:
    """The form of a value tells which kind of control it is for."""
    if value in _BUTTON_VALUES:
        return Button, _BUTTON_VALUES[value]
    if re.fullmatch(r"[+-]\d{1,9}", value):
        return Encoder, int(value)
    if re.fullmatch(r"\d+(\.\d+)?%", value) and float(value[:-1]) <= 100:
        return Knob, float(value[:-1])
    raise ArgumentTypeError(
        f"cannot read the value {value!r}: a button takes down or up, a knob 0% to 100%, "
        "and an encoder clicks such as +2 or -2"
    )


def read(text: str) -> list[Cue]:
    """Read ``NAME[=VALUE]@SECONDS[,SECONDS...]``."""
    match = re.fullmatch(r"(?i)(?:board\.)?([\w/]+)(?:=([^@]+))?@(.+)", text.replace(" ", ""))
    if not match:
        raise ArgumentTypeError(f"cannot read {text!r}: write it like {_EXAMPLES}")
    kind, value = _action((match[2] or "").lower())
    times = [round(nanoseconds(time)) for time in match[3].split(",")]
    if max(times) > _LATEST_S * 10**9:
        raise ArgumentTypeError(f"{text!r} is too late: the limit is {_LATEST_S} s")
    return [Cue(time, kind, match[1].upper(), value, text) for time in times]
