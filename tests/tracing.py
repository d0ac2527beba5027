# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Follows the lines of Python that an action runs."""

import gc
import sys


def for_each_line(action, on_line, only=""):
    """Call back before each line, in the modules whose names start with ``only``."""

    def trace(frame, event, argument):
        if event == "line" and frame.f_globals.get("__name__", "").startswith(only):
            on_line()
        return trace

    before = sys.gettrace()
    gc.disable()  # or the lines of its callbacks would count, at random
    sys.settrace(trace)
    try:
        action()
    finally:
        sys.settrace(before)
        gc.enable()
