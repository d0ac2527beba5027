# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``time`` and ``datetime`` follow the virtual clock. As on a board, there is no time zone."""

from __future__ import annotations

import datetime as dates
import os
import time
from unittest.mock import patch

from .clock import Clock


class _StandIn(type):
    """Dates that were made by the real class still count as instances."""

    def __instancecheck__(cls, instance: object) -> bool:
        real = cls.__base__ if cls.__module__ == "datetime" else cls
        return type.__instancecheck__(real or cls, instance)


class date(dates.date, metaclass=_StandIn):
    """The ``today()`` of a subclass asks ``time.time()``."""

    __module__ = "datetime"
    __slots__ = ()


class datetime(dates.datetime, metaclass=_StandIn):
    __module__ = "datetime"
    __slots__ = ()

    @classmethod
    def now(cls, tz: dates.tzinfo | None = None) -> datetime:
        return cls.fromtimestamp(time.time(), tz or dates.timezone.utc).replace(tzinfo=tz)

    @classmethod
    def utcnow(cls) -> datetime:
        return cls.now()


def install(clock: Clock) -> None:
    gmtime, asctime, strftime = time.gmtime, time.asctime, time.strftime

    def time_ns() -> int:
        return clock.epoch_ns + clock.poll()

    def localtime(seconds: float | None = None) -> time.struct_time:
        return gmtime(time_ns() // 10**9 if seconds is None else seconds)

    if hasattr(time, "tzset"):  # for mktime() and its like
        os.environ["TZ"] = "UTC0"
        time.tzset()
    patch.multiple(dates, date=date, datetime=datetime).start()
    patch.multiple(
        time,
        sleep=clock.sleep,
        monotonic=lambda: clock.poll() / 1e9,
        monotonic_ns=clock.poll,
        perf_counter=lambda: clock.poll() / 1e9,
        perf_counter_ns=clock.poll,
        time=lambda: time_ns() / 1e9,
        time_ns=time_ns,
        localtime=localtime,
        gmtime=localtime,
        ctime=lambda seconds=None: asctime(localtime(seconds)),
        asctime=lambda when=None: asctime(when or localtime()),
        strftime=lambda form, when=None: strftime(form, when or localtime()),
    ).start()
