# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The program's threads take turns on the virtual clock. A library's threads have no say in it."""

import sys
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from threading import Condition, Thread, current_thread
from time import monotonic as real_seconds
from time import process_time
from types import FrameType
from unittest.mock import patch

from .drive import Drive

_PYTHON = Path(threading.__file__).parent

# In real time:
_LAST_WORK_S = 2  # for threads that outlive the program
_QUIET_S = 0.05  # with so long a rest, a thread is taken to wait for something else
_PATIENCE_S = 1.0  # for a thread that computes, and may never sleep
_GLANCE_S = 0.0001  # lets a thread run that another has just woken


class Threads:
    """Of the threads that sleep, the first that is due goes on, once none is left running."""

    def __init__(self) -> None:
        self._own = {current_thread()}
        self._awaited: list[Thread] = []
        self._due: dict[Thread, tuple[int, int]] = {}  # the time, and a number to settle a tie
        self._numbers = count()
        self._away: set[Thread] = set()  # waiting for a lock, a queue or the like
        self._changed = Condition()

    def install(self, drive: Drive) -> None:
        """A thread belongs to whoever starts it, whether directly or through a pool."""
        real_start, real_report = Thread.start, threading.excepthook

        def start(thread: Thread) -> None:
            caller = sys._getframe(1)
            callers = (frame for frame, _ in traceback.walk_stack(caller))
            starter = next((frame for frame in callers if not _is_go_between(frame)), caller)
            file = starter.f_code.co_filename
            is_beside = drive.holds(file) and drive.library not in Path(file).parents
            if is_beside or starter.f_globals.get("__name__") == "__main__":
                self._own.add(thread)
                if starter is caller and not thread.daemon:
                    self._awaited.append(thread)
            real_start(thread)
            if thread in self._own and self.caller_is_own:  # it has the first turn
                with self.asleep(until_ns=0):
                    self.wait_for_turn()

        def report(ending: threading.ExceptHookArgs) -> None:
            if not issubclass(ending.exc_type, SystemExit):  # as a stop is
                real_report(ending)

        patch.object(Thread, "start", start).start()
        threading.excepthook = report  # for good, as threads may stop after the script

    @property
    def caller_is_own(self) -> bool:
        return current_thread() in self._own

    @property
    def are_several(self) -> bool:
        return len(self._own) > 1

    def adopt_caller(self) -> None:
        self._own.add(current_thread())

    def join(self) -> None:
        """As in Python, a program lasts until all but its daemon threads have ended."""
        for thread in self._awaited:
            thread.join()

    @contextmanager
    def asleep(self, until_ns: int) -> Iterator[None]:
        try:
            with self._changed:
                self._due[current_thread()] = (until_ns, next(self._numbers))
                self._away.discard(current_thread())
                self._changed.notify_all()
            yield
        finally:
            with self._changed:
                self._due.pop(current_thread(), None)
                self._changed.notify_all()

    def wait_for_turn(self) -> None:
        with self._changed:
            if self._away:
                self._changed.wait(_GLANCE_S)
            give_up_at = real_seconds() + _PATIENCE_S
            while True:
                self._own -= {one for one in list(self._own) if one.ident and not one.is_alive()}
                self._away &= self._own
                running = self._own.difference(self._due, self._away)
                if min(self._due, key=self._due.__getitem__) is not current_thread():
                    self._changed.wait(_QUIET_S)
                    give_up_at = real_seconds() + _PATIENCE_S
                elif not running:
                    return
                elif self._all_rest() or real_seconds() > give_up_at:
                    self._away |= running.difference(self._due)

    def _all_rest(self) -> bool:
        """Python cannot say whether a thread is blocked, but then it uses no processor time."""
        used_s = process_time()
        return not self._changed.wait(_QUIET_S) and process_time() - used_s < _QUIET_S / 10


def _is_go_between(frame: FrameType) -> bool:
    """Whether it belongs to this command or to Python's standard library."""
    file = frame.f_code.co_filename
    is_pythons = file.startswith((str(_PYTHON), "<frozen ")) and "-packages" not in file
    return is_pythons or str(frame.f_globals.get("__name__")).startswith("sk68xx_sim")


def start_watchdog(abandon: Callable[[], None]) -> None:
    """Give the program's threads a little real time to end, and then stop waiting for them."""
    watchdog = threading.Timer(_LAST_WORK_S, abandon)
    watchdog.daemon = True
    watchdog.start()
