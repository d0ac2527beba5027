# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for CircuitPython's hardware modules, each in a file of the same name."""

import asyncio
import gc
import sys
from importlib import import_module
from pkgutil import iter_modules

from ..missing import BLOCKED
from ..panel import Panel
from ..wiring import Wiring
from ._pins import Peripheral

_FREE_HEAP_BYTES = 100_000  # CPython has no such figure, but scripts print it


def install(wiring: Wiring, panel: Panel) -> None:
    """Put the stand-ins in place for the rest of this process."""
    Peripheral.clock, Peripheral.wiring, Peripheral.panel = wiring.clock, wiring, panel
    for _, name, _ in iter_modules(__path__):
        if not name.startswith("_"):
            sys.modules[name] = import_module(f".{name}", __name__)
    sys.modules.update(dict.fromkeys(BLOCKED))  # type: ignore[arg-type]
    vars(gc).update(mem_free=lambda: _FREE_HEAP_BYTES, mem_alloc=lambda: 0)
    vars(asyncio).update(
        sleep_ms=lambda ms: asyncio.sleep(ms / 1000),
        wait_for_ms=lambda awaitable, ms: asyncio.wait_for(awaitable, ms / 1000),
    )
