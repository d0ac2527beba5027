# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx run``: plays a CircuitPython script on a virtual strip."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .._arguments import add_layout, count
from .._part_names import part
from . import cues
from .command import run
from .script import read


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("script", metavar="SCRIPT", type=Path)
    add("--part", type=part, help="what is really on the wire (default: what the script says)")
    add("--frames", metavar="N", type=count, help="stop after N frames")
    add(
        "--input",
        metavar="NAME[=VALUE]@SECONDS",
        type=cues.read,
        action="extend",
        default=[],
        help="work a button, knob or encoder: D2@1,2.5 D2=down@3 D2=up@4 A0=75%%@5 D9=+2@6",
    )
    add("--png", metavar="FILE", type=Path, help="save a timeline of the frames and the current")
    add("--gif", metavar="FILE", type=Path, help="save an animation of the pixels")
    add("--vcd", metavar="FILE", type=Path, help="save the data line, for PulseView")
    add_layout(parser)
    add(
        "--writes",
        choices=("drive", "computer"),
        help="let the script change the files in its folder, or any file (default: none)",
    )
    parser.set_defaults(script_arguments=[])
    parser.epilog = "Whatever follows -- goes to the script, in sys.argv."


def main(arguments: Namespace) -> int:
    return run(arguments, read(arguments.script))
