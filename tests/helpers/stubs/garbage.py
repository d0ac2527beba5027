# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Counts the buffers that code makes on CPython, which frees them too soon for a plain total.

It stops at each instruction of the board code, and adds up the large blocks that are new. So what
a stand-in makes and frees within a call is left out, and an array that it returns is counted.
"""

import re
import sys
import tracemalloc

SMALLEST_BUFFER = 300  # bytes, or 100 RGB pixels; CPython's views and generators are smaller
BOARD_CODE = re.compile(r"[/\\](sk68xx_\w+\.py$|sk68xx_core[/\\]|cases[/\\])")
COPIES_ON_PURPOSE = re.compile(r"sk68xx_core[/\\]host[/\\]")  # a computer's own code


def buffers_made_by(action):
    """The bytes in the buffers that each call makes."""
    # CPython makes tables for a function when it is first traced, and again when it grows hot.
    least = _trace(action)
    for _ in range(4):
        least = least and min(least, _trace(action))
    return least


def _is_buffer(block, frame):
    if sys.version_info < (3, 11):  # to trace a frame, these copy its variables into a dict
        if block.size == sys.getsizeof(frame.f_locals) - sys.getsizeof({}):
            return False
    maker = block.traceback[0].filename
    return block.size >= SMALLEST_BUFFER and not COPIES_ON_PURPOSE.search(maker)


def _trace(action):
    total = 0

    def on_instruction(frame, event, argument):
        nonlocal total
        if tracemalloc.get_traced_memory()[0] >= SMALLEST_BUFFER:
            blocks = tracemalloc.take_snapshot().traces
            total += sum(block.size for block in blocks if _is_buffer(block, frame))
        tracemalloc.clear_traces()
        return on_instruction

    def on_call(frame, event, argument):
        path = frame.f_code.co_filename
        if not BOARD_CODE.search(path) or COPIES_ON_PURPOSE.search(path):
            return None
        frame.f_trace_opcodes = True
        tracemalloc.clear_traces()  # the new frame is no buffer
        return on_instruction

    sys._getframe().f_trace_opcodes = True  # Python 3.12 needs this before settrace()
    tracemalloc.start()
    sys.settrace(on_call)
    try:
        action()
    finally:
        sys.settrace(None)
        tracemalloc.stop()
    return total
