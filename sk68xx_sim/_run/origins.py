# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tells whose code is running: the program's, a library's or Python's own."""

from __future__ import annotations

import os
from collections.abc import Iterator
from types import FrameType

_PYTHON = os.path.dirname(os.__file__) + os.sep


def callers(frame: FrameType | None) -> Iterator[FrameType]:
    """A frame, and then those that called it."""
    while frame is not None:
        yield frame
        frame = frame.f_back


def package_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__")).partition(".")[0]


def is_installed(filename: str) -> bool:
    return "site-packages" in filename or "dist-packages" in filename


def is_commands(frame: FrameType) -> bool:
    return package_of(frame) == "sk68xx_sim"


def is_pythons(frame: FrameType) -> bool:
    """Whether it belongs to the standard library."""
    filename = frame.f_code.co_filename
    return filename.startswith((_PYTHON, "<frozen ")) and not is_installed(filename)
