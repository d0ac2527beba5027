# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm``: sleep passes on the virtual clock, and a button on an alarm's pin ends it."""

from __future__ import annotations

import math
from typing import NoReturn, Union, get_args

from .._pins import Peripheral
from . import pin, time, touch

__all__ = ["exit_and_deep_sleep_until_alarms", "light_sleep_until_alarms", "pin", "time", "touch"]

Alarm = Union[pin.ButtonAlarm, time.TimeAlarm]

sleep_memory = bytearray(4096)
wake_alarm: Alarm | None = None


class DeepSleepRequest(SystemExit):
    """Unwinds the script as on a board, even from a task. Its arguments are the alarms."""


def _checked(alarms: tuple[Alarm, ...]) -> tuple[Alarm, ...]:
    for alarm in alarms:
        if not isinstance(alarm, get_args(Alarm)):
            raise TypeError(f"Expected an alarm such as alarm.time.TimeAlarm, not {alarm!r}")
    return alarms


def light_sleep_until_alarms(*alarms: Alarm) -> Alarm | None:
    global wake_alarm
    if not _checked(alarms):
        return None
    timers = [alarm for alarm in alarms if isinstance(alarm, time.TimeAlarm)]
    first = min(timers, key=lambda timer: timer.monotonic_time, default=None)
    watches = {alarm: alarm.watch() for alarm in alarms if not isinstance(alarm, time.TimeAlarm)}

    def pressed() -> list[Alarm]:
        return [alarm for alarm, has_fired in watches.items() if has_fired()]

    end_ns = math.ceil(first.monotonic_time * 1e9) if first else math.inf
    Peripheral.clock.wait(lambda: bool(pressed()), end_ns)
    wake_alarm = next(iter(pressed()), first)
    return wake_alarm


def exit_and_deep_sleep_until_alarms(*alarms: Alarm, preserve_dios: object = ()) -> NoReturn:
    raise DeepSleepRequest(*_checked(alarms))
