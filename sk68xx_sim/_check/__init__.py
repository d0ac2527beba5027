# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check``: judges a captured waveform against the datasheet."""

import sys
from argparse import ArgumentParser, Namespace
from contextlib import suppress
from pathlib import Path

from .. import _units
from .._messages import UnusableInput, require, rewording
from .judge.chain import Chain, read_runs


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("capture", metavar="CAPTURE", type=Path, help="a VCD, sigrok .sr or CSV file")
    add(
        "--part",
        type=read_runs,
        action="append",
        required=True,
        help="the part on the wire, or the runs of a mixed chain: SK5812-007:10,SKC6812RGBY-000:4",
    )
    add("--channel", metavar="NAME", help="the data line (default: the one channel that fits)")
    add("--rate", type=_units.hertz, help="the sample rate, if the file does not say")
    add("--json", action="store_true", help="print JSON")


def main(arguments: Namespace) -> int:
    require("check", "dateutil", "numpy", "tqdm")
    with suppress(MemoryError):  # leaving the block frees the memory that the message needs
        return _check(arguments)
    raise UnusableInput(
        f"{arguments.capture}: the computer ran out of memory: save a shorter capture, "
        "or only the data line"
    )


def _check(arguments: Namespace) -> int:
    from .judge.choosing import data_line
    from .judge.verdict import Verdict
    from .read import read
    from .report import as_json, as_text

    chain, name, rate_hz = Chain(arguments.part), arguments.channel, arguments.rate
    with rewording(f"{arguments.capture}: "):
        capture = read(arguments.capture, name, rate_hz)
        with rewording(end=capture.unread):
            verdict = Verdict(data_line(capture, name, rate_hz, chain), chain)
    sys.stdout.writelines(as_json(verdict) if arguments.json else [as_text(verdict)])
    return int(verdict.word != "pass")
