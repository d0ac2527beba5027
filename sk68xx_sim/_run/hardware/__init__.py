# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for CircuitPython's hardware modules, each in a file of the same name."""

import gc
import sys
from importlib import import_module
from pkgutil import walk_packages

from ..missing import BLOCKED
from ..panel import Panel
from ..wiring import Wiring
from . import board, microcontroller
from ._pins import Peripheral

_FREE_HEAP_BYTES = 100_000  # CPython has no such figure, but scripts print it


def install(wiring: Wiring, panel: Panel) -> None:
    """Put the stand-ins in place for the rest of this process."""
    Peripheral.clock, Peripheral.wiring, Peripheral.panel = wiring.clock, wiring, panel
    for _, path, _ in walk_packages(__path__, f"{__name__}."):
        name = path.removeprefix(f"{__name__}.")
        if not name.startswith("_"):
            sys.modules[name] = import_module(path)
    sys.modules.update(dict.fromkeys(BLOCKED))  # type: ignore[arg-type]
    vars(gc).update(mem_free=lambda: _FREE_HEAP_BYTES, mem_alloc=lambda: 0)


def power_down() -> None:
    """Enter a deep sleep, which frees every pin. The pixels keep their colours."""
    Peripheral.release_all()
    board.SPI.cache_clear()
    microcontroller.cpu.frequency = microcontroller.START_HZ
    microcontroller.cpu.reset_reason = microcontroller.ResetReason.DEEP_SLEEP_ALARM
