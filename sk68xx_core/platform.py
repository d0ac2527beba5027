# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The one place that asks what the library runs on."""

import sys

ON_COMPUTER = sys.implementation.name == "cpython"
