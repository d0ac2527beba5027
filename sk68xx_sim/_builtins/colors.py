# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Colours as the native PixelBuf reads them: it wraps a bad value, and moves a grey to die four."""

from __future__ import annotations

from math import isfinite


def parse_color(color: object, bpp: int) -> tuple[int, ...]:
    """Return ``bpp`` drives, in the order red, green, blue, fourth."""
    if isinstance(color, (int, float)) and not isinstance(color, bool):
        packed = int(color) if isfinite(color) else 0
        drives = [packed >> 16 & 255, packed >> 8 & 255, packed & 255]
    elif isinstance(color, (tuple, list)):
        if len(color) not in (3, 4):
            raise ValueError("color length must be 3-4")
        drives = [_drive(value) for value in color[:3]] + [_fourth(value) for value in color[3:]]
    else:
        raise TypeError(f"object '{type(color).__name__}' isn't a tuple or list")
    if len(drives) < bpp:
        red, green, blue = drives
        return (0, 0, 0, red) if red == green == blue else (red, green, blue, 0)
    return tuple(drives[:bpp])


def _drive(value: object) -> int:
    if isinstance(value, float):
        return int(value) & 255 if isfinite(value) and value > 0 else 0
    if isinstance(value, int) and not isinstance(value, bool):
        return value & 255
    raise TypeError(f"can't convert {type(value).__name__} to int")


def _fourth(value: object) -> int:
    if isinstance(value, float):
        return _drive(value * 255)
    return _drive(int(value) if isinstance(value, bool) else value)
