# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Folds tiles through views of ``ulab`` that are made once.

It clears its target and uses ``+=``, because assigning to a slice of an array makes a buffer.
"""

from ulab.numpy import frombuffer, uint8

from ..ulab_loops import clear

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ulab.numpy import ndarray

    from ..interfaces import Bytes
    from .canvas import Canvas
    from .interfaces import Tile


class UlabFold:
    def __init__(self, canvas: "Canvas", tiles: "Sequence[Tile]") -> None:
        picture = frombuffer(canvas.buffer, dtype=uint8).reshape((canvas.height, canvas.width * 3))
        self._copies: "list[tuple[ndarray, ndarray]]" = []  # each a target and its source
        spare = canvas.spare(len(canvas.buffer))  # no drawing needs more, so it will not move
        done = 0
        for tile in tiles:
            size = tile.width * tile.height * 3
            share = frombuffer(spare, dtype=uint8, offset=done, count=size)
            done += size
            for die in range(3):  # an array has two dimensions at most
                source = _lines(picture, tile, die)
                count, length = source.shape
                target = share.reshape((count, length * 3))[:, die::3]
                if tile.zigzag and count > 1:
                    self._copies.append((target[::2, :], source[::2, :]))
                    self._copies.append((target[1::2, :], source[1::2, ::-1]))
                else:
                    self._copies.append((target, source))
        self._wire = spare[:done]

    def in_wire_order(self) -> "Bytes":
        clear(self._wire)
        for target, source in self._copies:
            target += source
        return self._wire


def _lines(picture: "ndarray", tile: "Tile", die: int) -> "ndarray":
    """One die of a tile, turned so that the data enters at the top left and runs along rows."""
    view = picture[tile.y : tile.y + tile.height, tile.x * 3 + die : (tile.x + tile.width) * 3 : 3]
    if "right" in tile.corner:
        view = view[:, ::-1]
    if "bottom" in tile.corner:
        view = view[::-1, :]
    return view.transpose() if tile.columns else view
