# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Readers for the arguments that several commands take."""

from __future__ import annotations

import argparse
from collections.abc import Callable
from typing import Any

from sk68xx_profiles import find


def checked(read: Callable[[str], Any]) -> Callable[[str], Any]:
    """Let argparse show a reader's own message."""

    def argument(text: str) -> Any:
        try:
            return read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return argument


def _positive(text: str) -> int:
    if not text.strip().isdecimal() or int(text) < 1:
        raise ValueError(f"need a whole number from 1 up, not {text!r}")
    return int(text)


part = checked(find)
count = checked(_positive)
