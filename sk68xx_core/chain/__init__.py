# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Strips in pieces: the runs of a chain, and the shares of lines and of supplies."""
