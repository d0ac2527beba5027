# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The loops over a frame, in plain Python. ``ulab_loops`` and ``host.loops`` do the same in C."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from .interfaces import Buffer, Bytes


def dim(colors: "Bytes", level: int, room: "Buffer") -> "Bytes":
    """Return the colours at a level from 0 to 256. They may be in ``room``, which is as long."""
    if level == 256:
        return colors
    place = 0
    for drive in colors:
        room[place] = drive * level >> 8
        place += 1
    return room


def add_up(frame: "Bytes", byteorder: str, weights: "Sequence[float]") -> float:
    """Add up a frame, with a weight for red, green, blue and any fourth die."""
    # sum() is fast, so it counts all bytes alike; only a die that weighs more is added up alone.
    least = min(weights)
    total = least * sum(frame)
    for die in range(len(weights)):
        if weights[die] > least:
            drive = 0
            for place in range(byteorder.find("RGBW"[die]), len(frame), len(weights)):
                drive += frame[place]
            total += (weights[die] - least) * drive
    return total


def spread(
    source: "Bytes", source_order: str, target: "Buffer", target_order: str, first: int = 0
) -> "Buffer":
    """Fill ``target`` with the source's pixels from ``first`` on, and return it.

    A die that the source lacks is dark, and one that the target lacks is dropped.
    """
    width = len(source_order)
    for die in target_order:
        places = range(target_order.find(die), len(target), len(target_order))
        if die in source_order:
            start = first * width + source_order.find(die)
            for place in places:
                target[place] = source[start]
                start += width
        else:
            for place in places:
                target[place] = 0
    return target
