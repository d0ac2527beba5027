# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``ulab`` as CircuitPython builds it, over NumPy. It has the commonly used part of ``numpy``."""

from . import numpy

__all__ = ["numpy"]
