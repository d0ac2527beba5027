# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Puts a check together."""

from __future__ import annotations

import sys
from argparse import Namespace

from .._messages import UnusableInput
from .decoding import Waveform
from .reading import read
from .report import Report
from .rules import judge, verdict
from .sampling import inferred_step_ns


def _examine(arguments: Namespace) -> Report:
    capture = read(arguments.capture, arguments.channel, arguments.rate)
    channel = capture.data_line()
    rate_hz = arguments.rate or capture.rate_hz
    if rate_hz:
        step_ns = max(1e9 / rate_hz, capture.tick_ns or 0)
        source = "from --rate" if arguments.rate else "from the file"
    else:
        step_ns = inferred_step_ns(capture.edges_ns(channel), capture.tick_ns)
        source = "inferred from the edges; --rate corrects it"
    wave = Waveform(capture, channel, arguments.part, step_ns)
    return Report(channel.name, source, wave, judge(wave))


def check(arguments: Namespace) -> int:
    try:
        report = _examine(arguments)
    except UnusableInput as error:
        raise UnusableInput(f"{arguments.capture}: {error}") from None
    sys.stdout.writelines(report.as_json() if arguments.json else [report.as_text()])
    return int(verdict(report.findings) != "pass")
