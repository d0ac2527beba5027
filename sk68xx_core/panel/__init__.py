# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What ``sk68xx_panel`` needs. Only a program with a panel loads it."""

from ..platform import ON_COMPUTER, read_array

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Sequence

    from .interfaces import Target, Tile

if ON_COMPUTER:
    from ..host.fold import Fold
elif read_array:  # there is ulab
    from .ulab_fold import Fold  # type: ignore[assignment]
else:
    from .plain_fold import Fold  # type: ignore[assignment]

__all__ = ["Fold", "watchers"]

#: Each is told a new panel's pixels, start, tiles and width. So a preview learns its shape.
watchers: "list[Callable[[Target, int, Sequence[Tile], int], None]]" = []
