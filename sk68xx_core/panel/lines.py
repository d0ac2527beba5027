# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The way that the data takes through some tiles."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence

    from .interfaces import Tile


def lines_of(tiles: "Sequence[Tile]", width: int) -> "Iterator[range]":
    """Each row or column in wire order, as the places of its pixels: ``y * width + x``."""
    for tile in tiles:
        xs = range(tile.x, tile.x + tile.width)
        ys = range(tile.y * width, (tile.y + tile.height) * width, width)
        if "right" in tile.corner:
            xs = xs[::-1]
        if "bottom" in tile.corner:
            ys = ys[::-1]
        along, across = (ys, xs) if tile.columns else (xs, ys)
        for offset in across:
            yield range(along.start + offset, along.stop + offset, along.step)
            if tile.zigzag:
                along = along[::-1]
