# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The private parts of the driver. A board loads only the files that its strips need.

What they keep on a strip starts with ``_sk_``, which leaves a subclass free to choose its names.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Buffer, Output

__version__ = "2.0.0"


def pixel_count(n: int) -> int:
    """Check a number of pixels."""
    if n not in range(1, 65536):
        raise ValueError(f"n must be a whole number, 1 to 65535, not {n!r:.60}")
    return int(n)


def is_between(value: float, lowest: float, highest: float = float("inf")) -> bool:
    """Whether a setting is a number in a range. Text is not, and nor is NaN."""
    try:
        return lowest <= value <= highest
    except TypeError:
        return False


def send_dark(room: "Buffer", output: "Output", frame: "Buffer") -> None:
    """Send darkness from ``room``, past every stage, and then note it as the ``frame`` last sent.

    It needs no memory.
    """
    for place in range(len(room)):
        room[place] = 0
    output.write(room)
    for place in range(len(room)):
        frame[place] = 0
