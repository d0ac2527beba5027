# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Follows the lines of Python that an action runs."""

import gc
import sys


def for_each_line(action, on_line):
    def trace(frame, event, argument):
        if event == "line":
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
