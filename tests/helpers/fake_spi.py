# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""SPI buses with the clocks that real ones give, and a reader of what they sent."""

import re
from functools import cache

from .datasheets import RGB, assert_inside_window
from .wire import to_bytes


def divided(source_hz, dividers, nearest=False):
    """A bus that gives the fastest clock not above the request, or else the nearest one."""
    rates = [source_hz / divider for divider in dividers]
    if nearest:
        return lambda request: min(rates, key=lambda rate: abs(rate - request))
    return lambda request: max(rate for rate in rates if rate <= request)


EVEN = range(2, 512, 2)
POWERS = [2**power for power in range(1, 9)]
# How each bus divides its clock, and whether it tells the result: Linux only echoes the request.
BUSES = {
    "pi3": (divided(250e6, EVEN), False),
    "pi3-turbo": (divided(400e6, EVEN), False),
    "pi4": (divided(500e6, EVEN), False),
    "pi5": (divided(200e6, EVEN), False),
    "samd": (divided(48e6, EVEN, nearest=True), True),
    "esp32": (divided(80e6, range(1, 512), nearest=True), True),
    "esp32-after-10.2": (divided(80e6, range(1, 512)), True),
    "nrf": (divided(32e6, (1, 2, 4, 8, 16, 32)), True),
    "stm32f405": (divided(84e6, POWERS), True),
    "stm32f411": (divided(96e6, POWERS), True),
    "stm32f767": (divided(108e6, POWERS), True),
    "stm32l4": (divided(120e6, POWERS), True),
    "ft232h": (divided(60e6, EVEN), True),
}


class Bus:
    def __init__(self, name="pi4"):
        self._divide, self._tells = BUSES[name]
        self.locked = False
        self.writes = []

    def try_lock(self):
        free, self.locked = not self.locked, True
        return free

    def unlock(self):
        assert self.locked
        self.locked = False

    def configure(self, *, baudrate, polarity, phase, bits):
        assert self.locked and (polarity, phase, bits) == (0, 0, 8)
        self.hertz = self._divide(baudrate)
        self.frequency = int(self.hertz) if self._tells else baudrate

    def write(self, message):
        assert self.locked
        self.writes.append((bytes(message), self.hertz))

    def is_lit(self):
        return bool(self.writes and int(decode(RGB, *self.writes[-1]), 16))


@cache  # a sweep sends the same few messages thousands of times
def decode(part, message, hertz):
    """The bytes in a message, whose every pulse and both resets must suit the part."""
    levels = "".join(f"{byte:08b}" for byte in message)
    pulses = [[edge * 1e9 / hertz for edge in high.span()] for high in re.finditer("1+", levels)]
    for (rise, fall), (next_rise, _) in zip(pulses, pulses[1:]):
        assert_inside_window(part, fall - rise, next_rise - rise + 1e-6)
    assert pulses[0][0] > 200_000 and len(levels) * 1e9 / hertz - pulses[-1][1] > 200_000
    return to_bytes(pulses).hex()
