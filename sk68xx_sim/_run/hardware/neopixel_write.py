# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``neopixel_write``, with the timing that it has on most boards."""

from ..strip import Signal
from .digitalio import DigitalInOut

_TIMING_NS = (300, 750, 1250)  # a 0, a 1 and a bit
_RESET_NS = 300_000


def neopixel_write(pin: DigitalInOut, buffer: bytes) -> None:
    pin.wiring.send(pin._name, Signal.regular(bytes(buffer), *_TIMING_NS), _RESET_NS)
