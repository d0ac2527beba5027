# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The board's calendar, which ``time`` and ``datetime`` read too."""

import calendar
import time

from ._pins import Peripheral


class RTC:
    calibration = 0

    @property
    def datetime(self) -> time.struct_time:
        return time.localtime()

    @datetime.setter
    def datetime(self, when: time.struct_time) -> None:
        Peripheral.clock.epoch_ns = calendar.timegm(when) * 10**9 - Peripheral.clock.now_ns


def set_time_source(source: RTC) -> None:
    """The source is read once, and the virtual clock carries on from there."""
    RTC().datetime = source.datetime
