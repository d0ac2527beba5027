# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Strips in pieces: the runs of a chain, and the shares of lines and of supplies."""

from .. import pixel_count

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable
    from typing import TypeVar

    Piece = TypeVar("Piece")

_MOST_PIXELS = 65535


def counted(pieces: "Iterable[tuple[Piece, int]]", example: str) -> "list[tuple[Piece, int]]":
    """Check the runs or the lines of a strip, each a pair that ends in its count of pixels.

    A huge mistake is refused before it fills the memory.
    """
    try:
        rest = iter(pieces)
    except TypeError:
        raise TypeError(example) from None
    checked = []
    total = 0
    is_too_long = isinstance(pieces, (list, tuple)) and len(pieces) > _MOST_PIXELS
    for piece in rest:
        if type(piece) not in (tuple, list) or len(piece) != 2:
            raise ValueError(example)
        count = pixel_count(piece[1])
        checked.append((piece[0], count))
        total += count
        if is_too_long or total > _MOST_PIXELS:
            raise ValueError(f"A strip has 1 to {_MOST_PIXELS} pixels in all: make several strips")
    if not checked:
        raise ValueError(example)
    return checked
