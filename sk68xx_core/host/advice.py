# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Says more about a wrong setting than a small board has the RAM for."""

from __future__ import annotations

import inspect
import warnings

_DRIVER = ("sk68xx_core", "sk68xx_pixels", "sk68xx_chain")
_NUMBERS = {
    "brightness": "a number from 0 to 1, such as 0.5",
    "max_brightness": "a number from 0 to 1, such as 0.5",
    "max_current": "a number of mA, such as 2000 for 2 A",
}


def advise(setting: str, value: object) -> None:
    """Refuse a missing part, or a number that is none."""
    if setting == "part" and value is None:
        raise TypeError(
            'Name the part after the number of pixels, as in SK68xx(pin, 8, "SK5812-007"). '
            "The command 'sk68xx parts' lists them"
        )
    if setting in _NUMBERS and not hasattr(value, "__float__"):
        raise TypeError(f"{setting} must be {_NUMBERS[setting]}, not {value!r:.60}")


def warn(message: str) -> None:
    """Give a warning that points at the program's own line."""
    depth, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith(_DRIVER):
        depth, frame = depth + 1, frame.f_back
    warnings.warn(message, stacklevel=depth)
