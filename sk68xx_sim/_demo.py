# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx demo``: plays the simple test on a virtual strip."""

import re
from argparse import ArgumentParser, Namespace
from pathlib import Path

from . import _run
from ._arguments import count
from ._part_names import part

_PACKAGE = Path(__file__).parent
# setup.py puts the examples into an installed package. In a clone they are beside it.
_EXAMPLES = next(filter(Path.is_dir, [_PACKAGE / "_examples"]), _PACKAGE.parent / "examples")


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--part", type=part, help="default: SKC6812RGBY-000")
    parser.add_argument("--frames", metavar="N", type=count, help="stop after N frames")


def main(arguments: Namespace) -> int:
    parser = ArgumentParser()
    _run.add_arguments(parser)
    options = parser.parse_args([str(_EXAMPLES / "sk68xx_simpletest.py")])
    options.frames = arguments.frames
    source = options.script.read_bytes()
    if arguments.part:  # as a user would: run's --part would only change what is on the wire
        source = re.sub(rb'(?m)^PART = "[^"]*"', f'PART = "{arguments.part}"'.encode(), source)
    return _run.run(options, source)
