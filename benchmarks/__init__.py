# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Measures the library beside Adafruit's. Run ``make bench``."""
