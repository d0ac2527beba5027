# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Strips in pieces: the runs of a chain, and the shares of lines and of supplies."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable
    from typing import TypeVar

    Piece = TypeVar("Piece")

_MOST = 65535  # each piece has a pixel or more


def pairs(entries: "Iterable[tuple[Piece, int]]", cure: str) -> "list[tuple[Piece, int]]":
    """Check that the pieces of a strip are pairs. Too many are refused before they fill the RAM."""
    checked: "list[tuple[Piece, int]]" = []
    is_too_long = isinstance(entries, (list, tuple)) and len(entries) > _MOST
    for entry in entries:
        if is_too_long or len(checked) == _MOST:
            raise ValueError(f"{cure}, and at most {_MOST} of them")
        if type(entry) not in (tuple, list) or len(entry) != 2:
            raise ValueError(cure)
        checked.append(entry)
    if not checked:
        raise ValueError(cure)
    return checked
