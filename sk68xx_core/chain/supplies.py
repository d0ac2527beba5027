# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps a frame within the budgets of several supplies."""

from .. import pixel_count
from ..limiter import Supply
from ..platform import dim
from .shares import shares

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer, Bytes, Part

    Entries = Sequence[tuple[float, int]]


class Supplies:
    """Like a `Supply`, from ``(milliamps, pixels)`` for each supply of a strip of ``n``."""

    def __init__(self, profile: "Part", n: int, entries: "Entries") -> None:
        counts = _counts(entries, n)
        self.shares = []  # each supply, and where its bytes start and stop
        for number, (part, start, stop) in enumerate(shares(profile, counts)):
            try:
                supply = Supply(part, counts[number], entries[number][0])
            except (TypeError, ValueError) as error:
                raise _refusal(entries, number, str(error)) from None
            self.shares.append((supply, start, stop))

    @property
    def milliamps(self) -> "list[tuple[float, int]]":
        return [(supply.milliamps, supply.n) for supply, _, _ in self.shares]

    def limit(self, colors: "Bytes", level: int, room: "Buffer") -> "tuple[int, Bytes]":
        """The whole strip takes the level of its tightest supply, so that no seam shows."""
        colors = dim(colors, 256, room)  # on a computer, a copy that nothing else can change
        for supply, start, stop in self.shares:
            share = memoryview(colors)[start:stop]
            level, _ = supply.limit(share, level, memoryview(room)[start:stop])
        return level, dim(colors, level, room)


def _counts(entries: "Entries", n: int) -> "list[int]":
    """The pixels of each entry, which must add up to ``n``."""
    if not entries:
        raise ValueError(f"max_current needs supplies such as [(2000, {n})], or None for no budget")
    counts = []
    left = n
    for number, entry in enumerate(entries):
        try:
            _, count = entry
            counts.append(pixel_count(count))
        except (TypeError, ValueError):
            raise _refusal(entries, number, "Give (milliamps, pixels), as in (2000, 100)") from None
        left -= count
        if left < 0:
            break
    if left:
        cause = f"The supplies up to here have {n - left} pixels and the strip {n}"
        raise _refusal(entries, number, cause + ": make them the same")
    return counts


def _refusal(entries: "Entries", number: int, reason: str) -> ValueError:
    return ValueError(f"max_current[{number}] is {entries[number]!r:.60}. {reason}")
