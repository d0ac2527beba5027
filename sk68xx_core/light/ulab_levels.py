# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loop of ``Levels.dim`` in C, for boards with ``ulab``."""

from ulab.numpy import frombuffer, uint8

from ..ulab_loops import scratch_for

if False:  # for type checkers only; a board's compiler drops the block
    from ..interfaces import Buffer, Cells


def dim_blocks(frame: "Buffer", levels: "Cells") -> int:
    """Scale each byte by its level, 0 to 256. Return how many are done: all, if memory lasts."""
    done = 0
    try:
        scratch = scratch_for(len(frame))
        level_bytes = memoryview(frombuffer(levels, dtype=uint8))
        while done < len(frame):
            count = min(len(frame) - done, scratch.size)
            cells, change = scratch.cells[:count], scratch.high_bytes[:count]
            drives = frombuffer(frame, dtype=uint8, offset=done, count=count)
            scratch.cell_bytes[: 2 * count] = level_bytes[2 * done : 2 * (done + count)]
            cells *= drives
            change -= drives
            drives += change  # in one step, so that a block is done wholly or not at all
            done += count
    except MemoryError:
        pass
    return done
