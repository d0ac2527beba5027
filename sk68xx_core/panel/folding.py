# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Chooses how a picture is put into wire order. Only the way that is chosen loads."""

from ..platform import HAS_ULAB, ON_COMPUTER

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from .canvas import Canvas
    from .interfaces import Fold, Tile


def fold_tiles(canvas: "Canvas", tiles: "Sequence[Tile]") -> "Fold":
    if ON_COMPUTER:
        from ..host.fold import TileFold

        return TileFold(canvas, tiles)
    if HAS_ULAB:
        from .ulab_fold import UlabFold

        return UlabFold(canvas, tiles)
    from .lines import lines_of
    from .plain_fold import PlainFold

    return PlainFold(canvas, list(lines_of(tiles, canvas.width)))


def fold_points(canvas: "Canvas", places: "Sequence[int]") -> "Fold":
    if ON_COMPUTER:
        from ..host.fold import PointFold

        return PointFold(canvas, places)
    from .plain_fold import PlainFold  # a board's ulab cannot pick cells by a list

    return PlainFold(canvas, [places])
