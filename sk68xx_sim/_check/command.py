# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Puts a check together."""

from __future__ import annotations

import sys
from argparse import Namespace

from .._messages import UnusableInput
from .chain import Chain
from .choosing import data_line, not_led_data
from .frames import Frames
from .pulses import Pulses
from .reading import read
from .report import Report
from .shape import Shape


def _is_clock(shape: Shape, frames: Frames) -> bool:
    """Full white is a square wave too, but at the part's rate, or in frames of whole pixels."""
    off_rate = abs(shape.period_ns / frames.chain.period_ns - 1) > 0.1
    framed = (frames.seems_whole & (frames.spare_bits == 0)).any()
    return shape.is_square and off_rate and not framed


def _examine(arguments: Namespace) -> Report:
    capture = read(arguments.capture, arguments.channel, arguments.rate)
    line = data_line(capture, arguments.channel, arguments.rate)
    frames = Frames(Pulses(capture, line, Chain(arguments.part)))
    if _is_clock(line.shape, frames):
        raise not_led_data(line)
    return Report(line, frames)


def check(arguments: Namespace) -> int:
    try:
        report = _examine(arguments)
    except UnusableInput as error:
        raise UnusableInput(f"{arguments.capture}: {error}") from None
    sys.stdout.writelines(report.as_json() if arguments.json else [report.as_text()])
    return int(report.verdict != "pass")
