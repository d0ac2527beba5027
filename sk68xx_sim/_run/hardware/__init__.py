# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for CircuitPython's hardware modules, each in a file of the same name."""

import gc
import sys
from functools import partial
from importlib import import_module
from pkgutil import walk_packages
from typing import NoReturn

from ..missing import BLOCKED, NoHardware
from ..panel import Panel
from ..wiring import Wiring
from . import board, microcontroller
from ._pins import Peripheral

_FREE_HEAP_BYTES = 100_000  # CPython has no such figure, but scripts print it


def _lack(module: str, name: str) -> NoReturn:
    raise NoHardware(f"{module}.{name}")


def install(wiring: Wiring, panel: Panel) -> None:
    """Put the stand-ins in place for the rest of this process."""
    Peripheral.clock, Peripheral.wiring, Peripheral.panel = wiring.clock, wiring, panel
    for _, path, _ in walk_packages(__path__, f"{__name__}."):
        name = path.removeprefix(f"{__name__}.")
        if not name.startswith("_"):
            sys.modules[name] = module = import_module(path)
            vars(module).setdefault("__getattr__", partial(_lack, name))
    sys.modules.update(dict.fromkeys(BLOCKED))  # type: ignore[arg-type]
    vars(gc).update(mem_free=lambda: _FREE_HEAP_BYTES, mem_alloc=lambda: 0)


def power_down() -> None:
    """Enter a deep sleep, which frees every pin. The pixels keep their colours."""
    Peripheral.release_all()
    board.SPI.cache_clear()
    microcontroller.cpu.frequency = microcontroller.START_HZ
    microcontroller.cpu.reset_reason = microcontroller.ResetReason.DEEP_SLEEP_ALARM
