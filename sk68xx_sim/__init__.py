# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Desktop tools: a virtual chain for your own tests, and the ``sk68xx`` command."""

from .virtual_chain import VirtualChain

__all__ = ["VirtualChain"]
