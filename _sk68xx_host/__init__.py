# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What `sk68xx_pixels` gains on a computer: speed, NumPy input, and guards for the Raspberry Pi.

It is a private package of its own so that no board pays RAM for it.
"""

import sys

if sys.implementation.name != "cpython":
    raise ImportError("_sk68xx_host needs CPython")

from typing import Any

from .colors import widen
from .pin import guard
from .store import speed_up


def adapt(store: Any, pin_output: Any, parse: Any) -> "tuple[Any, Any, Any]":
    """Return the computer's versions of the three pieces that the boards use as they are."""
    parse = widen(parse)
    return speed_up(store, parse), guard(pin_output), parse
