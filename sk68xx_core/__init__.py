# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The private parts of the driver. A board loads only the files that its strips need.

What they keep on a strip starts with ``_sk_``, which leaves a subclass free to choose its names.
"""

__version__ = "1.3.0"


def pixel_count(n: int) -> int:
    """Check a number of pixels."""
    if n not in range(1, 65536):
        raise ValueError(f"n must be a whole number, 1 to 65535, not {n!r}")
    return int(n)
