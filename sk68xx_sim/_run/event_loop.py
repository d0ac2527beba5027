# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``asyncio`` as a board has it, in virtual time."""

from __future__ import annotations

import asyncio
import selectors
import warnings
from collections.abc import Awaitable
from contextlib import suppress
from functools import partial
from typing import Any

from .clock import Clock

_LOOK_S = 0.01


class _Selector(selectors.SelectSelector):
    """Where the loop waits."""

    def __init__(self, clock: Clock) -> None:
        super().__init__()
        self._clock = clock

    def select(self, timeout: float | None = None) -> list[tuple[selectors.SelectorKey, int]]:
        if not self._clock.threads.caller_is_own:
            return super().select(timeout)
        if self._clock.threads.are_several:  # one of them may hand the loop a result
            timeout = _LOOK_S if timeout is None else min(timeout, _LOOK_S)
        if timeout is None and not self._clock.is_over:
            self._clock.stop("the script waits for ever")
        self._clock.sleep(max(timeout or 0, 0))
        return super().select(0)


class _Loop(asyncio.SelectorEventLoop):
    """The same on every system: the usual one on Windows has no selector, and waits for real."""

    def __init__(self, clock: Clock) -> None:
        super().__init__(_Selector(clock))
        self._clock_resolution = 1e-9  # Windows' own would fire timers up to 16 ms early

    def run_forever(self) -> None:
        try:
            super().run_forever()
        except SystemExit:  # a stop may come before a task has had its first turn
            warnings.filterwarnings("ignore", "coroutine .* was never awaited")
            raise

    def default_exception_handler(self, context: dict[str, object]) -> None:
        """A stop or a deep sleep leaves tasks behind, which is no fault."""
        is_left = str(context.get("message")).startswith("Task was destroyed")
        if not (is_left or isinstance(context.get("exception"), SystemExit)):
            super().default_exception_handler(context)


def install(clock: Clock) -> None:
    """A board always has a loop, on which tasks can wait for ``run()`` to start it."""
    real_run = asyncio.run

    def current_loop() -> asyncio.AbstractEventLoop:
        with suppress(RuntimeError):
            if not (loop := asyncio.events.get_event_loop()).is_closed():
                return loop
        return start(clock)

    def run(main: Awaitable[object], **options: Any) -> object:
        """A board also runs a task, or what ``gather()`` gives."""
        work = main if asyncio.iscoroutine(main) else asyncio.wait_for(main, None)
        return real_run(work, **options)

    vars(asyncio.events).update(new_event_loop=current_loop)  # which run() asks for
    vars(asyncio).update(
        new_event_loop=partial(_Loop, clock),
        get_event_loop=current_loop,
        create_task=lambda work, **options: current_loop().create_task(work, **options),
        run=run,
        sleep_ms=lambda ms: asyncio.sleep(ms / 1000),
        wait_for_ms=lambda awaitable, ms: asyncio.wait_for(awaitable, ms / 1000),
    )


def start(clock: Clock) -> asyncio.AbstractEventLoop:
    """Give this thread a loop with no tasks."""
    loop = _Loop(clock)
    asyncio.set_event_loop(loop)
    return loop
