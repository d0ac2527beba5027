# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The one place that asks what the library runs on, and chooses each part to suit."""

# What it imports is what it offers.
# ruff: noqa: F401

import sys

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

ON_COMPUTER = sys.implementation.name == "cpython"

if ON_COMPUTER:
    from _sk68xx_host import Store, as_output, locked, weighted_sum, widener

    from .limiter import Supply
else:
    try:
        from adafruit_pixelbuf import PixelBuf
    except (ImportError, MemoryError):
        PixelBuf = object

    if PixelBuf is object or hasattr(PixelBuf, "_transmit"):  # none is built in
        if not hasattr(object, "__new__"):
            # A Trinket, Gemma or QT Py M0 has no RAM to keep one that it found in lib/.
            sys.modules.pop("adafruit_pixelbuf", None)
            PixelBuf = object
        from . import python_store

        class Store(python_store.Store, PixelBuf):
            pass

    elif not hasattr(object, "__new__"):  # a Trinkey cannot pick a class, so it checks every strip
        from . import checked, native_store

        class Store(checked.Writes, native_store.Store):
            pass

    else:
        from .native_store import Store

    try:
        from ulab import numpy
    except ImportError:
        numpy = None
        from .limiter import Supply
    else:
        from .with_ulab import Supply

    def widener(buffer: bytearray, fourth: int) -> "Any":
        """Only a strip with ``bpp=3`` or ``use_yellow`` needs one, so it loads on first use."""
        if numpy:
            from . import with_ulab as widen
        else:
            from . import widen
        return widen.widener(buffer, fourth)

    from .limiter import weighted_sum

    if getattr(sys, "platform", "").startswith("nRF"):
        from .nrf_pin import as_output
    else:
        from .pin import as_output

    def locked(function: "Any") -> "Any":
        return function  # a board has no threads and no signal handlers


def load_writes() -> type:
    """The indexing for a native store that needs its colours checked."""
    try:
        from _pixelmap import PixelMap
    except ImportError:
        from .checked import Writes
    else:
        from .mapped import Writes
    return Writes
