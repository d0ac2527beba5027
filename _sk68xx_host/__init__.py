# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What `sk68xx_pixels` uses on a computer: a fast store, locks, and guards for the Raspberry Pi.

It is a private package of its own so that no board pays RAM for it.
"""

from .colors import with_numpy
from .pin import guard_pin
from .store import FastStore, locked

__all__ = ["FastStore", "guard_pin", "locked", "with_numpy"]
