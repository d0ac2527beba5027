# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Where each pixel is drawn: in a matrix, on a ring or on a program's panels."""

import math
import re
from argparse import ArgumentTypeError
from collections import defaultdict
from collections.abc import Callable, Iterable
from itertools import product

Places = list[tuple[int, float, float]]  # a pixel's index, and its cell from the top left
Shape = Callable[[int], Places]  # gives the places of that many pixels
Dots = dict[tuple[int, int], list[int]]  # the pixels at each x and y of a picture

_RING_STEP = 1.12  # cells between neighbours: any less, and two could share a terminal's character
_LONGEST_SIDE = 99_999
_WIRINGS = [{"", *pair} for pair in product(("", "rows", "columns"), ("", "straight", "zigzag"))]


def matrix(length: int, *, zigzag: bool = False, columns: bool = False) -> Shape:
    """Rows or columns of ``length`` pixels, as many as a strip fills."""

    def place(index: int) -> tuple[int, float, float]:
        across, along = divmod(index, length)
        if zigzag and across % 2:
            along = length - 1 - along
        return (index, across, along) if columns else (index, along, across)

    return lambda count: list(map(place, range(count)))


def ring(count: int) -> Places:
    """Clockwise from the top."""
    # A whole radius, and no noise in the last digits, make both halves round alike in a terminal.
    radius = math.ceil(_RING_STEP / 2 / math.sin(math.pi / count)) if count > 1 else 0
    angles = [math.tau * index / count for index in range(count)]
    return [
        (index, round(radius * (1 + math.sin(angle)), 6), round(radius * (1 - math.cos(angle)), 6))
        for index, angle in enumerate(angles)
    ]


def stacked(panels: Iterable[Places], count: int) -> Places:
    """Panels one below another, and then in rows the pixels that are on none.

    A panel that shares pixels with an earlier one is left out.
    """
    places: Places = []
    free, top = set(range(count)), 0.0
    for panel in panels:
        indices = {index for index, _, _ in panel}
        if indices <= free:
            free -= indices
            places += [(index, x, y + top) for index, x, y in panel]
            top = max(y for _, _, y in places) + 2
    width = max([8, math.isqrt(len(free)), *(int(x) + 1 for _, x, _ in places)])
    rest = enumerate(sorted(free))
    return places + [(index, number % width, top + number // width) for number, index in rest]


def dots_of(places: Iterable[tuple[int, float, float]]) -> Dots:
    """Pixels that fall on one spot share it, so that none covers another."""
    dots = defaultdict(list)
    for index, x, y in places:
        dots[int(x), int(y)].append(index)
    return dict(dots)


def read(text: str) -> Shape:
    """``ring``, or a matrix's width and height and then how it is wired."""
    size, *wiring = re.split(r"[\s,:-]+", re.sub(r"\s*[x\xd7]\s*", "x", text.strip().lower()))
    if size == "ring" and not wiring:
        return ring
    sides = re.fullmatch(r"([1-9][0-9]*)x([1-9][0-9]*)", size)
    if not sides or {"", *wiring} not in _WIRINGS:
        raise ArgumentTypeError(
            f"cannot read {text!r}: write it like ring, 8x8, 16x16,zigzag or 32x8,columns,zigzag"
        )
    if max(map(float, sides.groups())) > _LONGEST_SIDE:
        raise ArgumentTypeError(f"{text!r} is over the limit of {_LONGEST_SIDE:,} pixels a side")
    columns = "columns" in wiring
    return matrix(int(sides[2 if columns else 1]), zigzag="zigzag" in wiring, columns=columns)
