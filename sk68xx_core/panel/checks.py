# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Checks a panel's numbers and tiles, before any buffer is made for it."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Iterator, Sequence
    from typing import TypeVar

    from .interfaces import Tile

    Item = TypeVar("Item")

_LARGEST_AREA = 1_000_000  # gaps take memory too, and no strip's length bounds them


def whole(name: str, value: int, least: "int | None" = None) -> int:
    """The value as a plain int."""
    try:
        is_whole = value == int(value)
    except (TypeError, ValueError, OverflowError):
        is_whole = False
    if not is_whole:
        raise TypeError(f"{name} must be a whole number, not {value!r:.60}: use int() or //")
    if least is not None and value < least:
        raise ValueError(f"{name} must be {least} or more, not {value}")
    return int(value)


def counted(name: str, items: "Iterable[Item]", most: int) -> "Iterator[Item]":
    """The tiles or points, each of which needs one of ``most`` pixels. What is no list has none."""
    try:
        length = len(items)  # type: ignore[arg-type]
    except (TypeError, OverflowError):  # an iterator, which may never end
        length = 0
    try:
        numbered = enumerate(items)
    except TypeError:
        return
    for number, item in numbered:
        if max(length, number + 1) > most:
            cause = f"{name}[{most}] has no pixel, since the strip has only {most} from start on"
            raise ValueError(f"{cause}: give fewer {name}, or make the strip longer")
        yield item


def check_area(width: int, height: int) -> None:
    if width * height > _LARGEST_AREA:
        cause = f"A panel of {width} x {height} is over the limit of {_LARGEST_AREA} places"
        raise ValueError(cause + ": make its gaps smaller")


def check_tiles(tiles: "Sequence[Tile]", width: int, height: int, start: int, n: int) -> None:
    """Raise unless the tiles fit both the panel and a strip of ``n`` pixels."""
    for tile in tiles:
        if not (0 <= tile.x <= width - tile.width and 0 <= tile.y <= height - tile.height):
            cause = f"{tile} leaves the panel of {width} x {height}"
            raise ValueError(cause + ": move the tile, or make the panel larger")
    needed = start + sum([tile.width * tile.height for tile in tiles])
    if needed > n:
        cause = f"The panel needs a strip of {needed} pixels, not {n}"
        raise ValueError(cause + ": make the strip longer, or the panel or its start smaller")
    check_area(width, height)
    taken = bytearray(width * height)
    for tile in tiles:
        for y in range(tile.y, tile.y + tile.height):
            first = y * width + tile.x
            if any(taken[first : first + tile.width]):
                cause = f"{tile} overlaps an earlier tile in row {y}"
                raise ValueError(cause + ": move one, since x and y count pixels")
            taken[first : first + tile.width] = b"\1" * tile.width
