# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``alarm.touch``."""

from .pin import ButtonAlarm


class TouchAlarm(ButtonAlarm):
    """The pad is a button."""
