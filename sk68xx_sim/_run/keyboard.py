# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keys as they are pressed, without Enter or echo."""

from __future__ import annotations

import os
import re
import sys
from typing import Any

if sys.platform == "win32":
    import msvcrt

    _ARROWS = {"H": "up", "M": "up", "P": "down", "K": "down"}

    class Keyboard:
        """Windows reads single keys with no change of mode."""

        def __init__(self) -> None:
            self.is_present = os.isatty(0)

        def read(self) -> list[str]:
            keys = []
            while self.is_present and msvcrt.kbhit():
                key = msvcrt.getwch()
                keys.append(_ARROWS.get(msvcrt.getwch(), "") if key in "\0\xe0" else key)
            return keys

        def release(self) -> None:
            """There is nothing to give back."""

else:
    import select
    import termios
    import tty

    _ARROWS = {"[A": "up", "[C": "up", "[B": "down", "[D": "down"}
    _KEY = re.compile(r"\x1b(?:\[[0-?]*)?.?|.", re.DOTALL)  # an escape sequence is one key

    def _is_in_background() -> bool:
        try:
            return os.tcgetpgrp(0) != os.getpgrp()
        except OSError:  # no shell controls this terminal
            return False

    class Keyboard:
        """Takes over the terminal at a `read`, until `release`."""

        def __init__(self) -> None:
            self.is_present = os.isatty(0)
            self._modes: list[Any] | None = None

        def read(self) -> list[str]:
            if not self.is_present or _is_in_background():
                return []
            if self._modes is None:
                self._modes = termios.tcgetattr(0)
                tty.setcbreak(0, termios.TCSANOW)
            if not select.select([0], [], [], 0)[0]:
                return []
            typed = os.read(0, 4096).decode(errors="ignore").replace("\x1bO", "\x1b[")
            return [_ARROWS.get(key[1:], key) for key in _KEY.findall(typed)]

        def release(self) -> None:
            if self._modes is not None:
                termios.tcsetattr(0, termios.TCSAFLUSH, self._modes)
                self._modes = None
