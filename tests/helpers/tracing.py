# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Follows the lines of Python that an action runs."""

import gc
import itertools
import sys
from contextlib import suppress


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


def interrupted_at(step, action, interruption, ignore=(), only=""):
    """Run an action, and an interruption before its given line. False if it has fewer lines."""
    lines = itertools.count(1)
    with suppress(*ignore):
        for_each_line(action, lambda: next(lines) == step and interruption(), only)
    return next(lines) > step
