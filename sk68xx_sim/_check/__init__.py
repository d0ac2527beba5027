# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: judges a captured waveform against the datasheet."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .. import _units
from .._arguments import checked
from .._messages import require
from .chain import read_runs


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "capture",
        metavar="CAPTURE",
        type=Path,
        help="a VCD, sigrok .sr or CSV file, of levels or volts",
    )
    add(
        "--part",
        type=read_runs,
        action="append",
        required=True,
        help="the part on the wire, or the runs of a mixed chain: SK5812-007:10,SKC6812RGBY-000:4",
    )
    add("--channel", metavar="NAME", help="the data line (default: the one channel that fits)")
    add("--rate", type=checked(_units.hertz), help="the sample rate, if the file does not say")
    add("--json", action="store_true", help="print JSON")


def main(arguments: Namespace) -> int:
    require("check", "numpy", "tqdm")
    from .command import check

    return check(arguments)
