# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the virtual board learns of a strip. A real board never loads this."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

#: Each is called with a strip or a SplitOutput, and an output that it is about to begin. It
#: returns the output to use in its place.
taps: list[Callable[[Any, Any], Any]] = []


def tapped(owner: Any, output: Any) -> Any:
    for tap in taps:
        output = tap(owner, output)
    return output
