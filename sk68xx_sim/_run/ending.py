# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Ends a run once, whichever thread gets there first."""

from __future__ import annotations

import os
import signal
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress

from .._messages import status_of
from .threads import start_watchdog


class Ending:
    """
    :param report: Takes the script's error, saves and prints, and gives the exit status.
    :param clean_up: What must be done even if Python cannot exit in its usual way.
    """

    def __init__(
        self, report: Callable[[BaseException | None], int], clean_up: Callable[[], None]
    ) -> None:
        self._clean_up = clean_up
        self.is_reporting = self._has_reported = False
        self._report = report
        self._status = 1
        self._lock = threading.RLock()

    def finish(self, error: BaseException | None) -> int:
        """The script has ended. Python will wait for its threads, but must not do so for ever."""
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        self._report_once(error)
        if any(not thread.daemon for thread in threading.enumerate()[1:]):
            start_watchdog(self.abandon)
        return self._status

    def abandon(self) -> None:
        """The script catches everything or is stuck, so there is no way back through it."""
        self._report_once(None)
        with suppress(OSError, ValueError):
            sys.stdout.flush()
        self._clean_up()
        os._exit(self._status)

    def _report_once(self, error: BaseException | None) -> None:
        with self._lock:
            if self._has_reported:
                return
            self.is_reporting = self._has_reported = True
            try:
                self._status = status_of(lambda: self._report(error))
            except Exception:
                traceback.print_exc()
            self.is_reporting = False
