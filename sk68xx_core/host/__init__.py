# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The core's parts for a computer. They stay out of the bundle."""

from .advice import advise, warn
from .arrays import read_array
from .loops import add_up, dim, spread
from .pin import as_output
from .store import SharedStore as Store
from .turns import closing, locked
from .writes import SharedWrites as make_writes

__all__ = [
    "Store",
    "add_up",
    "advise",
    "as_output",
    "closing",
    "dim",
    "locked",
    "make_writes",
    "read_array",
    "spread",
    "warn",
]
