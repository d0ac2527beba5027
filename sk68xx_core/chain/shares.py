# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Cuts a strip into shares, for its runs, its lines or its supplies."""

from .. import pixel_count
from . import runs_of

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Iterator, Sequence
    from typing import TypeVar

    from ..interfaces import AnyPart

    Piece = TypeVar("Piece")

_MOST_PIXELS = 65535


def checked_pieces(
    pieces: "Iterable[tuple[Piece, int]]", example: str
) -> "list[tuple[Piece, int]]":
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


def shares(profile: "AnyPart", counts: "Sequence[int]") -> "Iterator[tuple[AnyPart, int, int]]":
    """For each count of pixels in turn: their profile, and where their bytes start and stop."""
    runs = runs_of(profile, sum(counts) * profile.bpp)
    first = start = 0
    for count in counts:
        own = _runs_between(runs, first, first + count)
        stop = start + sum([part.bpp * pixels for part, pixels in own])
        # Only a chain has several runs, and its profile is made from them.
        part = own[0][0] if len(own) == 1 else type(profile)(own)  # type: ignore[call-arg]
        yield part, start, stop
        first, start = first + count, stop


def _runs_between(
    runs: "Sequence[tuple[AnyPart, int]]", first: int, stop: int
) -> "list[tuple[AnyPart, int]]":
    """The runs of the pixels from ``first`` up to ``stop``."""
    between = []
    place = 0
    for part, count in runs:
        overlap = min(place + count, stop) - max(place, first)
        if overlap > 0:
            between.append((part, overlap))
        place += count
    return between
