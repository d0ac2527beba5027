# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How a strip looks on a screen: its light, its shape, and its picture in a terminal."""
