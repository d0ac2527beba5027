# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Virtual time, and the way a script is brought to an end."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from itertools import count
from threading import current_thread, main_thread
from time import monotonic as real_seconds
from time import sleep as real_sleep

from .threads import Threads, start_watchdog

TICK_S = 1 / 60  # of real time

_EPOCH_NS = 1_577_836_800 * 10**9  # 1 January 2020, where a board's clock starts
_POLL_NS = 10_000
_SAMPLING_NS = 200_000_000
_PACED_STEP_NS = 10_000_000
_PACED_POLL_NS = 1_000_000
_GIVE_UP_NS = 3600 * 10**9
_GIVE_UP_CALLS = 1000
_CLEAN_UP_CALLS = 50


class Stop(SystemExit):
    """Unwinds the script. ``except Exception`` and asyncio both let an exit through."""


def ticks(time_ns: int) -> int:
    """A time as ``supervisor.ticks_ms`` gives it."""
    return time_ns // 10**6 % 2**29


class Clock:
    """Moves only when the script sleeps, looks at the time or waits for the wire.

    :param paced: Keep in step with real time, for someone who is watching.
    """

    def __init__(self, paced: bool) -> None:
        self.now_ns = 1_000_000
        self.epoch_ns = _EPOCH_NS  # the date at which now_ns was 0
        self.threads = Threads()
        self.stopped: str | None = None  # why
        self.on_tick: Callable[[], None] = lambda: None  # every TICK_S, while paced
        self.abandon: Callable[[], None] = lambda: None  # for a script that will not stop
        self._paced = paced
        self._real_start = self._ticked_at = real_seconds()
        self._closed = self._is_ticking = False
        self._script_was_stopped = False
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
            if self.threads.are_several:  # one may wait for ever for another that has stopped
                start_watchdog(self.abandon)
        self._script_was_stopped |= current_thread() is main_thread()
        raise Stop

    def close(self) -> None:
        """The run has been reported. Later calls, such as from ``atexit``, do nothing."""
        self._closed = True

    def at(self, time_ns: int, action: Callable[[], None]) -> None:
        """Act when the time comes, even in the middle of a sleep."""
        heapq.heappush(self._alarms, (time_ns, next(self._alarm_numbers), action))

    def note_activity(self) -> None:
        self.threads.adopt_caller()  # whoever started it, a thread that draws is part of the show
        self._active_ns = self.now_ns
        self._polling_ns = self._calls = 0

    def advance(self, nanoseconds: float) -> None:
        """Spend time at work, as on the wire. The program's other threads wait meanwhile."""
        if self.threads.caller_is_own:
            self._move_to(self.now_ns + max(round(nanoseconds), 0), in_turns=False)

    def _rest(self, nanoseconds: float) -> None:
        """Let time pass, in which the program's other threads have their turns."""
        end_ns = self.now_ns + round(nanoseconds)
        if not self.threads.are_several:
            return self._move_to(end_ns, in_turns=False)
        with self.threads.asleep(end_ns):
            self._move_to(end_ns, in_turns=True)

    def _wind_down(self) -> None:
        """After a stop the script may clean up, but not carry on. Its other threads just end."""
        if self._calls > _CLEAN_UP_CALLS and not self._closed:
            self.abandon()
        if current_thread() is not main_thread():
            raise Stop
        if not (self._script_was_stopped or self._closed):
            self.stop("another thread has stopped")

    def _move_to(self, end_ns: int, in_turns: bool) -> None:
        self._calls += 1
        while True:
            if in_turns and not self.is_over:
                self.threads.wait_for_turn()
            if self.is_over:
                return self._wind_down()
            self._step_towards(end_ns)
            if self.now_ns >= end_ns and not (self._alarms and self._alarms[0][0] <= end_ns):
                break
        is_idle = self._calls > _GIVE_UP_CALLS and not self._alarms
        if is_idle and self.now_ns - self._active_ns > _GIVE_UP_NS:
            self.now_ns = self._active_ns + 10**9
            self.stop("an hour passed with no frame")

    def _step_towards(self, end_ns: int) -> None:
        if self._alarms:
            end_ns = min(end_ns, max(self._alarms[0][0], self.now_ns))
        if self._paced:  # in small steps, so that keys are seen during a long sleep
            end_ns = min(end_ns, self.now_ns + _PACED_STEP_NS)
        self.now_ns = max(self.now_ns, end_ns)
        if self._paced:
            self._keep_pace()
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
            self._is_ticking = True
            try:
                self.on_tick()
            finally:
                self._is_ticking = False
            self._ticked_at = real_seconds()

    def sleep(self, seconds: float) -> None:
        if not seconds >= 0:
            raise ValueError("sleep length must be non-negative")
        if self.threads.caller_is_own:
            self._rest(max(min(seconds, 1e9) * 1e9, _POLL_NS))
        else:
            real_sleep(seconds)

    def wait(self, is_woken: Callable[[], bool], until_ns: float = math.inf) -> None:
        """Sleep until a time, or until something done to an input wakes the script."""
        self.poll()
        while not is_woken() and self.now_ns < until_ns:
            next_ns = min(until_ns, self._alarms[0][0] if self._alarms else math.inf)
            if self._paced:  # a key may be pressed at any time
                next_ns = min(next_ns, self.now_ns + _PACED_STEP_NS)
            if next_ns == math.inf or self.is_over:
                self.stop("the script sleeps, and nothing is left to wake it")
            self._rest(next_ns - self.now_ns)

    def poll(self, steady_ns: int = 0) -> int:
        """The time in ns. Steps grow while nothing happens, so a busy wait ends 0.5 % late."""
        if self._is_ticking or not self.threads.caller_is_own:  # reading a key looks at the time
            return self.now_ns
        step = _POLL_NS
        if self._polling_ns > steady_ns:
            step += (self._polling_ns - steady_ns) // 200
        if self._paced:
            step = min(step, _PACED_POLL_NS)
        if self._alarms:  # a long step could pass over a whole press
            step = min(step, max(self._alarms[0][0] - self.now_ns, _POLL_NS))
        self._polling_ns += step
        self._rest(step)
        return self.now_ns

    def poll_input(self) -> None:
        """Steps stay short at first, as a script may take thousands of samples for one frame."""
        self.poll(_SAMPLING_NS)
