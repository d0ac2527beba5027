# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the virtual board learns of a strip. A real board never loads this."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..interfaces import Output

#: Each is called with a strip or a SplitOutput, and an output that it is about to begin. It
#: returns the output to use in its place.
taps: list[Callable[[object, Output], Output]] = []


def tapped(owner: object, output: Output) -> Output:
    for tap in taps:
        output = tap(owner, output)
    return output
