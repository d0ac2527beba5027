# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Readers for the arguments that several commands take."""

import argparse
import re
from collections.abc import Iterable

from . import _units
from ._drawing import shapes


def count(text: str) -> int:
    if not text.strip().isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"need a whole number from 1 up, not {text!r}")
    return int(text)


def add_supply(parser: argparse.ArgumentParser) -> None:
    """Add ``--supply``, which leaves mA or None in ``arguments.supply``."""
    parser.add_argument(
        "--supply", metavar="MA", type=_units.milliamps, help="such as 500mA, 2A or 10W"
    )


def add_layout(parser: argparse.ArgumentParser) -> None:
    """Add ``--layout``, which leaves a shape or None in ``arguments.layout``."""
    parser.add_argument(
        "--layout",
        type=shapes.read,
        help="draw a ring, or a matrix: ring, 8x8, 16x16,zigzag or 32x8,columns,zigzag",
    )


def join_units(words: Iterable[str]) -> list[str]:
    """Make one word of ``2 A`` on a command line: argparse would take ``A`` for a positional."""
    joined: list[str] = []
    for word in words:
        if joined and _units.is_unit(word) and re.fullmatch(r"(--[\w-]+=)?[\d.,]+", joined[-1]):
            joined[-1] += word
        else:
            joined.append(word)
    return joined
