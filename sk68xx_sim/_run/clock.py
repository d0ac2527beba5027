# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Virtual time, and the way a script is brought to an end."""

from __future__ import annotations

import selectors
import time
from collections.abc import Callable
from contextlib import ExitStack
from time import monotonic as real_seconds
from time import sleep as real_sleep
from typing import Any
from unittest.mock import patch

_EPOCH_NS = 1_577_836_800 * 10**9  # 1 January 2020, where a board's clock starts
_POLL_NS = 10_000
_GIVE_UP_NS = 3600 * 10**9
_GIVE_UP_CALLS = 1000
_CLEAN_UP_CALLS = 50


class Stop(BaseException):
    """Unwinds the script. It is no Exception, so that ``except Exception`` lets it through."""


class Clock:
    """Moves only when the script sleeps, looks at the time or waits for the wire.

    :param paced: Keep in step with real time, for someone who is watching.
    """

    def __init__(self, paced: bool) -> None:
        self.now_ns = 1_000_000
        self.stopped: str | None = None  # why
        self.before_waiting: Callable[[float], None] = lambda seconds: None
        self.abandon: Callable[[], None] = lambda: None  # for a script that will not stop
        self._paced = paced
        self._real_start = real_seconds()
        self._polling_ns = 0
        self._frame_ns = 0
        self._calls = 0  # since the last frame, or since the stop

    def stop(self, reason: str) -> None:
        if self.stopped is None:
            self.stopped = reason
            self._calls = 0
        raise Stop

    def is_running(self) -> bool:
        """Count a call from the script. After a stop it may clean up, but not carry on."""
        self._calls += 1
        if self.stopped is not None and self._calls > _CLEAN_UP_CALLS:
            self.abandon()
        return self.stopped is None

    def note_frame(self) -> None:
        self._frame_ns = self.now_ns
        self._polling_ns = self._calls = 0

    def advance(self, nanoseconds: float) -> None:
        if not self.is_running():
            return
        self.now_ns += max(round(nanoseconds), 0)
        if self._calls > _GIVE_UP_CALLS and self.now_ns - self._frame_ns > _GIVE_UP_NS:
            self.now_ns = self._frame_ns + 10**9
            self.stop("an hour passed with no frame")
        if self._paced:
            lead = self.now_ns / 1e9 - (real_seconds() - self._real_start)
            if lead > 0.002:
                self.before_waiting(lead)
                real_sleep(lead)
            elif lead < -0.1:  # after a prompt or a slow frame, do not race to catch up
                self._real_start -= lead

    def sleep(self, seconds: float) -> None:
        if not seconds >= 0:
            raise ValueError("sleep length must be non-negative")
        self.advance(max(min(seconds, 1e9) * 1e9, _POLL_NS))

    def poll(self) -> int:
        """The time in ns. Steps grow while nothing happens, so a busy wait ends 0.5 % late."""
        step = _POLL_NS + self._polling_ns // 200
        self._polling_ns += step
        self.advance(step)
        return self.now_ns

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
        clock = self

        class Selector(selectors.SelectSelector):
            """Where asyncio waits."""

            def select(self, timeout: float | None = None) -> Any:
                if timeout is None and clock.stopped is None:
                    clock.stop("the script waits for ever")
                clock.sleep(max(timeout or 0, 0))
                return super().select(0)

        patches.enter_context(patch.object(selectors, "DefaultSelector", Selector))
