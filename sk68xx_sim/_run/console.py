# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Shares a terminal between the view, the keyboard, the script's prompts and the shell."""

from __future__ import annotations

import builtins
import os
import signal
import sys
from contextlib import ExitStack
from unittest.mock import patch

from .clock import Clock
from .keyboard import Keyboard
from .panel import Panel
from .views import TerminalView, TextView


def attach(
    keyboard: Keyboard,
    view: TerminalView | TextView,
    panel: Panel,
    clock: Clock,
    patches: ExitStack,
) -> None:
    """Closing ``patches`` gives the terminal back as it was."""
    real_input = input

    def tick() -> None:
        if panel.controls:  # until then, typing is left to the script
            for key in keyboard.read():
                panel.press_key(key)
        view.refresh()

    def ask(prompt: object = "") -> str:
        view.step_aside()
        keyboard.release()
        answer = real_input(prompt)
        view.step_aside()  # Enter has finished the prompt's line
        return answer

    clock.on_tick = tick
    patches.callback(keyboard.release)
    patches.enter_context(patch.object(builtins, "input", ask))
    if sys.platform != "win32":

        def suspend(*_: object) -> None:
            keyboard.release()
            os.kill(os.getpid(), signal.SIGSTOP)
            view.start_afresh()

        signal.signal(signal.SIGTSTP, suspend)
