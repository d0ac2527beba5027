# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The one place that asks what the library runs on, and chooses each part to suit."""

# What it imports is what it offers.
# ruff: noqa: F401

import sys

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Buffer, Function, Pixels

ON_COMPUTER = sys.implementation.name == "cpython"

if ON_COMPUTER:
    from .host import (
        Store,
        add_up,
        advise,
        as_output,
        closing,
        dim,
        locked,
        make_writes,
        read_array,
        spread,
        warn,
    )
else:
    advise = read_array = None
    warn = print

    def locked(function: "Function") -> "Function":
        return function

    closing = locked  # a board has no threads and no signal handlers

    try:
        from ulab import numpy
    except ImportError:
        from .plain_loops import add_up, dim, spread
    else:
        from .ulab_arrays import read_array
        from .ulab_loops import add_up, dim, spread

    try:
        from _pixelmap import PixelMap
    except ImportError:
        PixelMap = None

    if getattr(sys, "platform", "").startswith("nRF"):
        from .nrf_pin import as_output
    else:
        from .pin import as_output

    def make_writes(colors: "Buffer", byteorder: str, pixelbuf: object) -> "Pixels":
        """The checked writes for some colours, which may be those of a native ``pixelbuf``."""
        is_read_only = type(colors) is bytes  # as a PixelBuf's are before CircuitPython 9.2
        if pixelbuf is not None and PixelMap:
            from .mapped import Writes

            can_spread = read_array or not is_read_only  # ulab writes to any buffer
            return Writes(colors, byteorder, spread if can_spread else None, pixelbuf)
        if pixelbuf is None or is_read_only:
            from .python_store import Writes
        else:
            from .checked import Writes
        return Writes(bytearray(colors) if is_read_only else colors, byteorder, spread)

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

    else:
        from . import native_store

        Store = native_store.Store


def checked_class(kind: type) -> type:
    """A class like ``kind``, which is built on the native store, but whose writes are checked."""
    from .checked import Indexing, with_indexing

    if PixelMap:
        from .mapped import Indexing
    elif type(native_store.Store(1, "RGB", None)._sk_colors) is bytes:
        from .python_store import Indexing  # the colours must then be kept outside the PixelBuf
    return with_indexing(kind, Indexing)


# A Trinkey cannot pick a class for each strip, so it checks them all.
if not (hasattr(object, "__new__") or hasattr(Store, "__setitem__")):
    Store = checked_class(Store)
