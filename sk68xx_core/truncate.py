# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Colours that are not whole numbers in range. It loads when a program first gives one."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


def truncate(value: "Any", bpp: int) -> "int | list[int]":
    """A colour in whole numbers, where a float in fourth place runs from 0 to 1; or the error."""
    if hasattr(value, "pack"):  # its floats would pass for nearly black
        raise ValueError(f"A FancyLED colour runs from 0 to 1: call pack() on {value}")
    advice = ""
    try:
        color = _plain(value)
        if isinstance(color, (int, float)) and -1 < color < 0x1000000:
            return int(color)
        if len(color) in (3, 4):
            drives = list(map(_plain, color))[:bpp]  # what is dropped is not checked
            if len(drives) == 4 and type(drives[3]) is float:
                drives[3] *= 255
                if not -1 < drives[3] < 256:
                    advice = ". A float in fourth place runs from 0 to 1: use int()"
            if min(drives) > -1 and max(drives) < 256:
                return list(map(int, drives))
    except (TypeError, ValueError):
        pass
    raise ValueError(f"A colour is 0xRRGGBB or 3 or 4 values, 0 to 255, not {value!r:.60}{advice}")


def _plain(value: "Any") -> "Any":
    """A number or a colour of NumPy or ulab, as Python has it. A picture is left unread."""
    return value.tolist() if hasattr(value, "tolist") and getattr(value, "size", 0) <= 4 else value
