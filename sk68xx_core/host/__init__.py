# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The core's parts for a computer. They stay out of the bundle."""

from .arrays import read_array
from .loops import add_up, dim, spread
from .pin import as_output
from .store import SharedStore as Store
from .writes import SharedWrites as make_writes

__all__ = ["Store", "add_up", "as_output", "dim", "make_writes", "read_array", "spread"]
