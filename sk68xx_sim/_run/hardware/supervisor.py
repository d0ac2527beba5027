# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``supervisor``: the ticks, and a serial console on which nobody types."""

from types import SimpleNamespace

from ..clock import ticks
from ._pins import Peripheral

runtime = SimpleNamespace(usb_connected=True, serial_connected=True, serial_bytes_available=0)


def ticks_ms() -> int:
    return ticks(Peripheral.clock.poll())
