# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx listen``: shows a DDP or sACN stream on a strip, or in the terminal."""

from argparse import ArgumentParser, Namespace

from .._arguments import add_layout, add_supply, count
from .._part_names import part
from .._units import brightness, gamma, kelvin


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("part", metavar="PART", type=part)
    add("n", metavar="N", type=count, help="the number of pixels")
    add("--sacn", action="store_true", help="take sACN, not DDP")
    add("--bind", metavar="ADDRESS", help="0.0.0.0 for every network (default: 127.0.0.1)")
    add("--port", type=count, help="default: 4048, or 5568 for sACN")
    wire = parser.add_mutually_exclusive_group().add_argument
    wire("--pin", help="drive a strip on this pin, such as D18")
    wire("--spi", action="store_true", help="drive a strip on MOSI")
    add_supply(parser)
    add("--frames", metavar="N", type=count, help="stop after N frames, shown or skipped")
    add_layout(parser)
    add("--brightness", metavar="B", type=brightness, default=1.0, help="from 0 to 1")
    add("--gamma", metavar="G", type=gamma, help="2.2 makes fades look even")
    add("--white", metavar="KELVIN", type=kelvin, help="the colour of white, such as 2700")
    add("--dither", action="store_true", help="keep dim light smooth and true")
    add("--sender", metavar="ADDRESS", action="append", help="accept only these; may be repeated")
    add("--start", metavar="BYTE", type=int, help="the first byte of the stream that is ours")
    add("--width", type=int, choices=(3, 4), help="bytes a pixel in the stream")
    add("--universe", metavar="N", type=count, help="with --sacn: the first universe (default: 1)")
    add("--channels", metavar="N", type=count, help="with --sacn: how many a universe uses")


def main(arguments: Namespace) -> int:
    from .command import listen

    return listen(arguments)
