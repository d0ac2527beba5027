# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The ``sk68xx`` command. Exit status: 0 fine, 1 did not pass, 2 unusable input."""

from __future__ import annotations

import argparse
import io
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from sk68xx_profiles import __version__

from ._arguments import join_units
from ._messages import UnusableInput, status_of

# Each has a module, such as _demo, with add_arguments(parser) and main(arguments).
_COMMANDS = {
    "demo": "play the simple test on a virtual strip",
    "run": "play a CircuitPython script on a virtual strip",
    "parts": "list the parts, or show one in full",
    "plan": "work out current, brightness, frame rate and wiring",
    "listen": "show a DDP or sACN stream on a strip, or in the terminal",
    "check": "judge a captured waveform against the datasheet",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise UnusableInput(f"{message} (see {self.prog} --help)")


def _parser(words: list[str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="sk68xx", description="Desk tools for OPSCO's SK68xx LEDs.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in _COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if name in words:  # importing the others would only slow the start
            module = import_module(f"._{name}", __package__)
            command.set_defaults(action=module.main)
            module.add_arguments(command)
    return parser


def _dispatch(words: list[str]) -> int:
    """What follows ``run SCRIPT --`` is the script's, word for word."""
    end = words.index("--") if words[:1] == ["run"] and "--" in words else len(words)
    ours, rest = join_units(words[:end]), words[end + 1 :]
    try:
        arguments = _parser(ours).parse_args(ours)
    except UnusableInput as error:
        if not (rest and "SCRIPT" in str(error)):
            raise
        arguments = _parser(ours).parse_args([*ours, "--", rest.pop(0)])  # as in "run -- -odd.py"
    arguments.script_arguments = rest
    return int(arguments.action(arguments))


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    return status_of(lambda: _dispatch(list(sys.argv[1:] if argv is None else argv)))
