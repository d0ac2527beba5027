# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Checks a panel's points, and keeps each in two bytes where the picture is small enough."""

from array import array

from .checks import counted, whole

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable

    from .interfaces import Point


def places_of(points: "Iterable[Point]", width: int, height: int, most: int) -> "array[int]":
    """The place of each of at most ``most`` points, or -1 for None."""
    places = array("h" if width * height <= 32768 else "l")
    for point in counted("points", points, most):
        places.append(-1 if point is None else _place(len(places), point, width, height))
    if not places:
        raise TypeError("points must be a list such as [(0, 0), (2, 1), None]")
    return places


def _place(number: int, point: "Iterable[int]", width: int, height: int) -> int:
    try:
        x, y = point
        x, y = whole("x", x), whole("y", y)
    except (TypeError, ValueError):
        cause = f"points[{number}] is {point!r:.60}, not two whole numbers"
        raise TypeError(cause + ": give (round(x), round(y)), or None for a dark pixel") from None
    if not (0 <= x < width and 0 <= y < height):
        cause = f"points[{number}] is ({x}, {y}), outside the panel of {width} x {height}"
        raise ValueError(cause + ": x and y count from 0, so move it or make the panel larger")
    return y * width + x
