# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The ``sk68xx`` command. Exit status: 0 fine, 1 did not pass, 2 unusable input."""

from __future__ import annotations

import argparse
import io
import json
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

from sk68xx_profiles import __version__, find

from . import _parts, _plan, _units
from ._messages import UnusableInput, require


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UnusableInput(f"{message} (see {self.prog} --help)")


def _checked(read: Callable[[str], Any]) -> Callable[[str], Any]:
    """Let argparse show a reader's own message."""

    def argument(text: str) -> Any:
        try:
            return read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return argument


def _positive(text: str) -> int:
    if not text.strip().isdecimal() or int(text) < 1:
        raise ValueError(f"need a whole number from 1 up, not {text!r}")
    return int(text)


def _run(arguments: argparse.Namespace) -> int:
    from ._run.command import run

    return run(arguments)


def _show_parts(arguments: argparse.Namespace) -> int:
    print(_parts.describe(arguments.part) if arguments.part else _parts.overview())
    return 0


def _show_plan(arguments: argparse.Namespace) -> int:
    result = _plan.plan(arguments.part, arguments.n, arguments.supply, arguments.logic)
    print(json.dumps(result) if arguments.json else _plan.describe(arguments.part, result))
    return 0


def _check(arguments: argparse.Namespace) -> int:
    require("check", "numpy", "tqdm")
    from ._check.command import check

    return check(arguments)


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="sk68xx", description="Desk tools for OPSCO's SK68xx LEDs.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    part, count = _checked(find), _checked(_positive)

    def command(name: str, action: Callable[[argparse.Namespace], int], summary: str) -> Any:
        subparser = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        subparser.set_defaults(action=action)
        return subparser.add_argument

    add = command("run", _run, "play a CircuitPython script on a virtual strip")
    add("script", metavar="SCRIPT", type=Path)
    add("--part", type=part, help="what is really on the wire (default: what the script says)")
    add("--frames", metavar="N", type=count, help="stop after N frames")
    add("--png", metavar="FILE", type=Path, help="save a timeline of the frames and the current")
    add("--gif", metavar="FILE", type=Path, help="save an animation of the pixels")
    add("--vcd", metavar="FILE", type=Path, help="save the data line, for PulseView")
    add("--width", metavar="N", type=count, help="draw a matrix with N pixels in a row")
    add("--zigzag", action="store_true", help="with --width: every second row runs backwards")

    add = command("parts", _show_parts, "list the parts, or show one in full")
    add("part", metavar="PART", nargs="?", type=part)

    add = command("plan", _show_plan, "work out current, brightness, frame rate and wiring")
    add("part", metavar="PART", type=part)
    add("n", metavar="N", type=count, help="the number of pixels")
    add("--supply", metavar="MA", type=_checked(_units.milliamps), help="such as 500mA or 2A")
    add("--logic", metavar="VOLTS", type=_checked(_units.volts), default=3.3, help="default: 3.3V")
    add("--json", action="store_true", help="print JSON")

    add = command("check", _check, "judge a logic-analyser capture against the datasheet")
    add("capture", metavar="CAPTURE", type=Path, help="a VCD, sigrok .sr or CSV file")
    add("--part", type=part, required=True, help="the part on the wire")
    add("--channel", metavar="NAME", help="the data line (default: the one channel that fits)")
    add("--rate", type=_checked(_units.hertz), help="the sample rate, if the file does not say")
    add("--json", action="store_true", help="print JSON")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        arguments = _parser().parse_args(argv)
        status: int = arguments.action(arguments)
        sys.stdout.flush()
        return status
    except UnusableInput as error:
        return error.report()
    except BrokenPipeError:  # as with "| head"
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
