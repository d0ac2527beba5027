# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the tests share: stand-in hardware, the datasheets' figures, and readers of waveforms."""
