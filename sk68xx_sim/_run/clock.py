# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Virtual time, and the way a script is brought to an end."""

from __future__ import annotations

import heapq
import math
import time
from collections.abc import Callable
from contextlib import ExitStack
from itertools import count
from time import monotonic as real_seconds
from time import sleep as real_sleep
from typing import Any
from unittest.mock import patch

TICK_S = 1 / 60  # of real time

_EPOCH_NS = 1_577_836_800 * 10**9  # 1 January 2020, where a board's clock starts
_POLL_NS = 10_000
_SAMPLING_NS = 200_000_000
_PACED_STEP_NS = 10_000_000
_PACED_POLL_NS = 1_000_000
_GIVE_UP_NS = 3600 * 10**9
_GIVE_UP_CALLS = 1000
_CLEAN_UP_CALLS = 50


class Stop(BaseException):
    """Unwinds the script. It is no Exception, so that ``except Exception`` lets it through."""


def ticks(time_ns: int) -> int:
    """A time as ``supervisor.ticks_ms`` gives it."""
    return time_ns // 10**6 % 2**29


class Clock:
    """Moves only when the script sleeps, looks at the time or waits for the wire.

    :param paced: Keep in step with real time, for someone who is watching.
    """

    def __init__(self, paced: bool) -> None:
        self.now_ns = 1_000_000
        self.stopped: str | None = None  # why
        self.on_tick: Callable[[], None] = lambda: None  # every TICK_S, while paced
        self.abandon: Callable[[], None] = lambda: None  # for a script that will not stop
        self._paced = paced
        self._real_start = self._ticked_at = real_seconds()
        self._closed = False
        self._alarms: list[tuple[int, int, Callable[[], None]]] = []  # a heap
        self._alarm_numbers = count()
        self._polling_ns = 0
        self._active_ns = 0
        self._calls = 0  # since the last activity, or since the stop

    @property
    def is_over(self) -> bool:
        return self._closed or self.stopped is not None

    def stop(self, reason: str) -> None:
        if self.stopped is None:
            self.stopped = reason
            self._calls = 0
        raise Stop

    def close(self) -> None:
        """The run has been reported. Later calls, such as from ``atexit``, do nothing."""
        self._closed = True

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        """Act when the time comes, even in the middle of a sleep."""
        heapq.heappush(self._alarms, (time_ns, next(self._alarm_numbers), action))

    def note_activity(self) -> None:
        self._active_ns = self.now_ns
        self._polling_ns = self._calls = 0

    def advance(self, nanoseconds: float) -> None:
        self._calls += 1
        if self.is_over:
            if self._calls > _CLEAN_UP_CALLS and not self._closed:
                self.abandon()  # after a stop the script may clean up, but not carry on
            return
        end_ns = self.now_ns + max(round(nanoseconds), 0)
        while (self._alarms and self._alarms[0][0] <= end_ns) or self.now_ns < end_ns:
            self._step_towards(end_ns)
        is_idle = self._calls > _GIVE_UP_CALLS and not self._alarms
        if is_idle and self.now_ns - self._active_ns > _GIVE_UP_NS:
            self.now_ns = self._active_ns + 10**9
            self.stop("an hour passed with no frame")

    def _step_towards(self, end_ns: int) -> None:
        if self._alarms:
            end_ns = min(end_ns, max(self._alarms[0][0], self.now_ns))
        if self._paced:  # in small steps, so that keys are seen during a long sleep
            self.now_ns = min(end_ns, self.now_ns + _PACED_STEP_NS)
            self._keep_pace()
        else:
            self.now_ns = end_ns
        if self._alarms and self._alarms[0][0] <= self.now_ns:
            self.note_activity()
            heapq.heappop(self._alarms)[-1]()

    def _keep_pace(self) -> None:
        lead = self.now_ns / 1e9 - (real_seconds() - self._real_start)
        if lead > 0.002:
            real_sleep(lead)
        elif lead < -0.1:  # after a prompt or a slow frame, do not race to catch up
            self._real_start -= lead
        if real_seconds() - self._ticked_at > TICK_S:
            self.on_tick()
            self._ticked_at = real_seconds()

    def sleep(self, seconds: float) -> None:
        if not seconds >= 0:
            raise ValueError("sleep length must be non-negative")
        self.advance(max(min(seconds, 1e9) * 1e9, _POLL_NS))

    def wait(self, is_woken: Callable[[], bool], until_ns: float = math.inf) -> None:
        """Sleep until a time, or until something done to an input wakes the script."""
        self.poll()
        while not is_woken() and self.now_ns < until_ns:
            next_ns = min(until_ns, self._alarms[0][0] if self._alarms else math.inf)
            if self._paced:  # a key may be pressed at any time
                next_ns = min(next_ns, self.now_ns + _PACED_STEP_NS)
            if next_ns == math.inf or self.is_over:
                self.stop("the script sleeps, and nothing is left to wake it")
            self.advance(next_ns - self.now_ns)

    def poll(self, steady_ns: int = 0) -> int:
        """The time in ns. Steps grow while nothing happens, so a busy wait ends 0.5 % late."""
        step = _POLL_NS
        if self._polling_ns > steady_ns:
            step += (self._polling_ns - steady_ns) // 200
        if self._paced:
            step = min(step, _PACED_POLL_NS)
        if self._alarms:  # a long step could pass over a whole press
            step = min(step, max(self._alarms[0][0] - self.now_ns, _POLL_NS))
        self._polling_ns += step
        self.advance(step)
        return self.now_ns

    def poll_input(self) -> None:
        """Steps stay short at first, as a script may take thousands of samples for one frame."""
        self.poll(_SAMPLING_NS)

    def install(self, patches: ExitStack) -> None:
        replacements: dict[str, Any] = {
            "sleep": self.sleep,
            "time": lambda: (_EPOCH_NS + self.poll()) / 1e9,
            "time_ns": lambda: _EPOCH_NS + self.poll(),
            "localtime": lambda when=None: time.gmtime(time.time() if when is None else when),
        }
        for name in ("monotonic", "perf_counter"):
            replacements[name] = lambda: self.poll() / 1e9
            replacements[f"{name}_ns"] = self.poll
        patches.enter_context(patch.multiple(time, **replacements))
