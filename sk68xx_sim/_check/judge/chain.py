# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The parts on the wire: ``--part``, the timing that suits them all, and their pixels."""

import re
from argparse import ArgumentTypeError
from bisect import bisect_right
from itertools import accumulate
from typing import Optional

from sk68xx_profiles import Profile

from ... import _part_names
from ..._lineup import lanes_of

Run = tuple[Profile, Optional[int]]  # a run without a count takes the rest of the frame

_EXAMPLE = "SK5812-007:10,SKC6812RGBY-000:4"
_MAX_COUNT = 1_000_000
# A Pi 5 fills a frame up to a multiple of 4 bytes, and Blinka's other back ends to one of 3.
PI5_WORD_BITS = 32
_BLINKA_WORD_BITS = 24


def _run(text: str) -> Run:
    name, mark, count = re.sub(r"^\s*(\d+)\s*[xX*]\s*(.*)", r"\2:\1", text).partition(":")
    part = _part_names.part(name.strip())
    if not mark:
        return part, None
    if not re.fullmatch(r"\s*[0-9]{1,7}\s*", count) or not 1 <= int(count) <= _MAX_COUNT:
        raise ArgumentTypeError(
            f"a count is a whole number from 1 to {_MAX_COUNT}, not {count!r}: "
            f"write it like {_EXAMPLE}"
        )
    return part, int(count)


def read_runs(text: str) -> list[Run]:
    """``PART``, ``PART:10,PART:4``, or ``10 x PART + 4 x PART`` as ``sk68xx run`` prints it."""
    runs = [_run(piece) for piece in re.split(r"[,+]", text.rstrip(", "))]
    if not all(count for _, count in runs[:-1]):
        raise ArgumentTypeError(f"each run of a chain needs its count: write it like {_EXAMPLE}")
    return runs


class Chain:
    """Runs of parts in wire order. The last run goes on for as long as a frame does."""

    def __init__(self, options: list[list[Run]]) -> None:
        """A repeated ``--part`` carries on from runs with counts, and replaces any other."""
        runs: list[Run] = []
        for option in options:
            runs = runs + option if all(count for _, count in runs) else option
        self.parts = parts = [part for part, _ in runs]
        self.name = " + ".join(f"{n} x {part.name}" if n else part.name for part, n in runs)
        self.widths = [part.bpp * 8 for part in parts]
        counts = [count or 0 for _, count in runs]
        *self._first_pixels, pixels = accumulate(counts, initial=0)
        *self._first_bits, bits = accumulate(map(int.__mul__, counts, self.widths), initial=0)
        #: Its length, if every run has a count.
        self.count, self.bits = (pixels, bits) if all(counts) else (0, 0)

        self.t0h_min_ns = max(part.t0h_min_ns for part in parts)
        self.t0h_max_ns = min(part.t0h_max_ns for part in parts)
        self.t1h_min_ns = max(part.t1h_min_ns for part in parts)
        self.t1h_max_ns = min(part.t1h_max_ns for part in parts)
        self.t0l_min_ns = max(part.t0l_min_ns for part in parts)
        self.t1l_min_ns = max(part.t1l_min_ns for part in parts)
        self.period_min_ns = max(part.period_min_ns for part in parts)
        self.period_ns = max(part.period_ns for part in parts)
        self.low_max_ns = min(part.low_max_us for part in parts) * 1000
        self.reset_ns = max(part.reset_us for part in parts) * 1000

    def locate(self, bits: int) -> tuple[int, int]:
        """The whole pixels in so many bits, and the bits left over."""
        run = bisect_right(self._first_bits, bits) - 1
        pixels, spare = divmod(bits - self._first_bits[run], self.widths[run])
        return self._first_pixels[run] + pixels, spare

    def padding(self, bits: int) -> int:
        """How many bits at the end of a frame this long may be an output's padding."""
        extra = bits - self.bits
        if self.bits and extra in (-self.bits % PI5_WORD_BITS, -self.bits % _BLINKA_WORD_BITS):
            return extra
        return 0 if self.bits or bits % PI5_WORD_BITS else self.locate(bits)[1]

    def pixels(self, data: bytes) -> list[tuple[int, ...]]:
        pixels: list[tuple[int, ...]] = []
        starts = [bits // 8 for bits in self._first_bits]
        for part, start, stop in zip(self.parts, starts, [*starts[1:], len(data)]):
            pixels += zip(*(data[start + lane : stop : part.bpp] for lane in lanes_of(part)))
        return pixels
