# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx plan``: what a strip needs from its supply and its controller."""

from __future__ import annotations

import json
from argparse import ArgumentParser, ArgumentTypeError, Namespace

from .. import _arguments, _part_names, _units
from .._messages import UnusableInput
from .report import describe
from .sums import ASSUMED_OHMS_PER_METRE, plan, plan_feeds

_MAX_PIXELS = 65535


def _pixels(size: str, per_metre: float | None) -> int:
    """N is a number of pixels, or a length."""
    try:
        if size.strip().isdecimal():
            return int(size)
        length_m = _units.millimetres(size) / 1000
    except (ArgumentTypeError, ValueError) as error:
        raise UnusableInput(f"N is a whole number or a length: {error}") from None
    if per_metre is None:
        raise UnusableInput(f"{size} is a length: add --per-metre, the pixels in a metre")
    n = round(length_m * per_metre)
    if not 1 <= n <= _MAX_PIXELS:
        raise UnusableInput(f"{size} holds {n} pixels: a strip has 1 to {_MAX_PIXELS}")
    return n


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("part", metavar="PART", type=_part_names.part)
    add("n", metavar="N", help="the number of pixels or, with --per-metre, a length such as 5m")
    _arguments.add_supply(parser)
    add("--logic", metavar="VOLTS", type=_units.volts, default=3.3, help="default: 3.3V")
    add(
        "--per-metre",
        "--per-meter",
        metavar="N",
        type=_units.per_metre,
        help="pixels in a metre, to work out where to feed the strip",
    )
    add(
        "--ohms-per-metre",
        "--ohms-per-meter",
        metavar="R",
        type=_units.ohms,
        help=f"of the 5 V and ground tracks together (default: {ASSUMED_OHMS_PER_METRE}, assumed)",
    )
    add("--json", action="store_true", help="print JSON")


def main(arguments: Namespace) -> int:
    part, per_metre = arguments.part, arguments.per_metre
    if arguments.ohms_per_metre and not per_metre:
        raise UnusableInput("--ohms-per-metre needs --per-metre, the pixels in a metre")
    result = plan(part, _pixels(arguments.n, per_metre), arguments.supply, arguments.logic)
    if per_metre:
        result |= plan_feeds(part, result, per_metre, arguments.ohms_per_metre)
    print(json.dumps(result) if arguments.json else describe(part, result))
    return 0
