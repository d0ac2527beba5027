# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``board``: any pin name will do, so that a script for any board runs."""

from functools import cache

from ..missing import NoHardware
from . import busio
from ._pins import Pin

_NOT_PINS = ("DISPLAY", "I2C", "NEOPIXEL_POWER_INVERTED", "STEMMA_I2C", "UART")
_COMMON_PINS = [f"{port}{number}" for port in ("A", "D", "GP", "IO") for number in range(49)]
_COMMON_PINS += ["LED", "MISO", "MOSI", "NEOPIXEL", "SCK"]

__all__ = ["SPI"]
__all__ += _COMMON_PINS

board_id = "sk68xx_sim"


@cache
def __getattr__(name: str) -> Pin:
    if not name.isupper() or name in _NOT_PINS:
        raise NoHardware(name)
    return Pin(name)


@cache
def SPI() -> busio.SPI:
    return busio.SPI(__getattr__("SCK"), __getattr__("MOSI"))
