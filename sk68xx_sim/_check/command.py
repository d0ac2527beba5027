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

_SLOWEST_SENDER = 3.5  # times the rated period


def _is_clock_or_pwm(shape: Shape, frames: Frames) -> bool:
    """White and black are pulses all alike too, but near the part's rate, or in whole pixels."""
    stretch = shape.period_ns / frames.chain.period_ns
    is_clock = shape.is_square and abs(stretch - 1) > 0.1
    is_pwm = shape.is_tone and stretch > _SLOWEST_SENDER
    return (is_clock or is_pwm) and not (frames.seems_whole & (frames.spare_bits == 0)).any()


def _examine(arguments: Namespace) -> Report:
    capture = read(arguments.capture, arguments.channel, arguments.rate)
    line = data_line(capture, arguments.channel, arguments.rate)
    frames = Frames(Pulses(capture, line, Chain(arguments.part)))
    if _is_clock_or_pwm(line.shape, frames):
        raise not_led_data(line)
    return Report(line, frames)


def check(arguments: Namespace) -> int:
    try:
        report = _examine(arguments)
    except UnusableInput as error:
        raise UnusableInput(f"{arguments.capture}: {error}") from None
    sys.stdout.writelines(report.as_json() if arguments.json else [report.as_text()])
    return int(report.verdict != "pass")
