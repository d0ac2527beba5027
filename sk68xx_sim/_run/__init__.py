# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx run``: a script, stand-in hardware, a virtual clock, and views of what was sent."""
