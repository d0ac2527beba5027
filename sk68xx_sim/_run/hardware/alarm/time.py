# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm.time``."""

from __future__ import annotations

import time

from .._pins import Peripheral

_BOARD_TICK_S = 0.001  # a board compares in whole milliseconds, so "now" is not yet past


class TimeAlarm:
    def __init__(
        self, *, monotonic_time: float | None = None, epoch_time: float | None = None
    ) -> None:
        if epoch_time is not None and monotonic_time is None:
            monotonic_time = int(epoch_time) - int(time.time()) + Peripheral.clock.now_ns / 1e9
        elif epoch_time is not None or monotonic_time is None:
            raise ValueError("Supply one of monotonic_time or epoch_time")
        if monotonic_time < Peripheral.clock.now_ns / 1e9 - _BOARD_TICK_S:
            raise ValueError("Time is in the past: add the seconds of sleep to time.monotonic()")
        self.monotonic_time = float(monotonic_time)
