# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The core's parts for a computer: a fast store, locks, and guards for the Raspberry Pi.

It is a private package of its own, which stays out of the bundle.
"""

from .loops import weighted_sum, widener
from .pin import as_output
from .store import Store
from .turns import locked

__all__ = ["Store", "as_output", "locked", "weighted_sum", "widener"]
