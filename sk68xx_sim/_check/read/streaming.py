# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the readers share: their limits, and a way through long files in little memory."""

from __future__ import annotations

from array import array

import numpy

from ..._messages import UnusableInput
from ..capture import Array

MAX_FILE_BYTES = 1_000_000_000
MAX_UNPACKED_BYTES = 2_000_000_000
MAX_EDGES = 20_000_000
BLOCK_BYTES = 1 << 18


class Trace:
    """Samples are too many to keep, so this gathers the rows at which a value changes."""

    def __init__(self) -> None:
        self.rows = array("q")
        self.values = array("d")

    def add(self, rows: Array, values: Array, wanted: Array | None = None) -> Array:
        """Keep the changes among the next samples, or those wanted, and return which they are."""
        if wanted is None:
            wanted = numpy.append(values[0] not in self.values[-1:], values[1:] != values[:-1])
        self.rows.frombytes(rows[wanted].astype("q", copy=False).tobytes())
        self.values.frombytes(values[wanted].astype("d", copy=False).tobytes())
        return wanted


def check_edge_count(count: int) -> None:
    if count > MAX_EDGES:
        raise UnusableInput(
            f"there are more edges than the limit of {MAX_EDGES:,}: "
            "save a shorter capture, or read one channel with --channel"
        )


def damaged(sign: str) -> UnusableInput:
    return UnusableInput(f"{sign}, so the file is cut short or damaged: save the capture again")
