# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Cuts a strip into shares, for its lines or its supplies."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence

    from ..interfaces import AnyPart


def runs_of(profile: "AnyPart", length: int) -> "Sequence[tuple[AnyPart, int]]":
    """The part and the pixels of each run in a frame of ``length`` bytes. A strip has one."""
    return profile.runs or [(profile, length // profile.bpp)]  # type: ignore[return-value]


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
