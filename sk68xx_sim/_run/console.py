# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shares a terminal between the view, the keyboard, the script's prompts and the shell."""

from __future__ import annotations

import os
import signal
import sys
from contextlib import ExitStack, suppress
from unittest.mock import patch

from .panel import Panel
from .views import TerminalView, TextView

_ARROWS = {"KEY_UP": "up", "KEY_RIGHT": "up", "KEY_DOWN": "down", "KEY_LEFT": "down"}


class Console:
    """Takes over the keyboard at a `tick`, until `release`."""

    def __init__(self, view: TerminalView | TextView, panel: Panel) -> None:
        from blessed import Terminal  # it is slow to load, and a pipe has no use for it

        self._view, self._panel, self._input = view, panel, input
        with patch.dict(os.environ, NO_COLOR="1"):  # or it would wait for answers to its queries
            self._terminal = Terminal()
        self._mode: ExitStack | None = None
        patch("builtins.input", self._ask).start()
        if sys.platform != "win32":
            signal.signal(signal.SIGTSTP, self._suspend)

    def tick(self) -> None:
        if self._panel.controls and not _is_in_background():  # or typing is left to others
            if self._mode is None:
                self._mode = ExitStack()
                self._mode.enter_context(self._terminal.cbreak())
            # Unstyled, it knows only one of the two forms that an arrow takes.
            self._terminal.ungetch(self._terminal.flushinp().replace("\x1bO", "\x1b["))
            with suppress(EOFError):
                while key := self._terminal.inkey(timeout=0, esc_delay=0):
                    self._panel.press_key(_ARROWS.get(key.name or "", key))
        self._view.refresh()

    def release(self) -> None:
        mode, self._mode = self._mode, None
        if mode is not None:
            mode.close()

    def _ask(self, prompt: object = "") -> str:
        self._view.step_aside()
        self.release()
        answer = self._input(prompt)
        self._view.step_aside()  # Enter has finished the prompt's line
        return answer

    def _suspend(self, *_: object) -> None:
        self.release()
        os.kill(os.getpid(), signal.SIGSTOP)
        self._view.start_afresh()


def _is_in_background() -> bool:
    with suppress(OSError):  # no shell controls this terminal
        return sys.platform != "win32" and os.tcgetpgrp(0) != os.getpgrp()
    return False
