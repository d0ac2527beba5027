# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``microcontroller``: a processor at room temperature, whose memory starts erased."""

from enum import Enum
from types import SimpleNamespace

from . import board as pin
from ._pins import Peripheral, Pin

__all__ = ["Pin", "ResetReason", "cpu", "cpus", "delay_us", "nvm", "pin"]

START_HZ = 125_000_000

ResetReason = Enum(
    "ResetReason",
    "POWER_ON BROWNOUT SOFTWARE DEEP_SLEEP_ALARM RESET_PIN WATCHDOG UNKNOWN RESCUE_DEBUG",
)

cpu = SimpleNamespace(
    temperature=25.0, frequency=START_HZ, voltage=3.3, reset_reason=ResetReason.POWER_ON
)
cpus = (cpu, cpu)  # two cores, as on an RP2040
nvm = bytearray(b"\xff" * 4096)


def delay_us(delay: int) -> None:
    Peripheral.clock.sleep(delay / 1e6)
