# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Cuts a strip into shares, for its lines or its supplies."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any


def shares(profile: "Any", counts: "Sequence[int]") -> "Iterator[tuple[Any, int, int]]":
    """For each count of pixels in turn: their profile, and where their bytes start and stop."""
    runs = getattr(profile, "runs", None) or [(profile, sum(counts))]
    first = start = 0
    for count in counts:
        own = _runs_between(runs, first, first + count)
        stop = start + sum([part.bpp * pixels for part, pixels in own])
        # Only a chain has several runs, and its profile is made from them.
        yield (own[0][0] if len(own) == 1 else type(profile)(own)), start, stop
        first, start = first + count, stop


def _runs_between(
    runs: "Sequence[tuple[Any, int]]", first: int, stop: int
) -> "list[tuple[Any, int]]":
    """The runs of the pixels from ``first`` up to ``stop``."""
    between = []
    place = 0
    for part, count in runs:
        overlap = min(place + count, stop) - max(place, first)
        if overlap > 0:
            between.append((part, overlap))
        place += count
    return between
