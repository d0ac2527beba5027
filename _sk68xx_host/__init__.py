# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The core's parts for a computer: a fast store, locks, and guards for the Raspberry Pi.

It is a private package of its own, which stays out of the bundle.
"""

from .loops import load_widen, weighted_sum
from .pin import as_output
from .store import Store
from .turns import locked

__all__ = ["Store", "as_output", "load_widen", "locked", "weighted_sum"]
