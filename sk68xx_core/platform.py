# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Asks what the library runs on, and chooses each part of the core to suit."""

# What it imports is what it offers.
# ruff: noqa: F401

import sys

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Buffer, Pixels

ON_COMPUTER = sys.implementation.name == "cpython"
FLOAT_ERROR = 0 if ON_COMPUTER else 3e-6  # the share that a board's floats lose in a few steps
HAS_ULAB = False

if ON_COMPUTER:
    from .host import Store, add_up, as_output, dim, make_writes, read_array, spread
else:
    read_array = None
    try:
        from ulab import numpy
    except ImportError:
        from .plain_loops import add_up, dim, spread
    else:
        from .ulab_arrays import read_array
        from .ulab_loops import add_up, dim, spread

        HAS_ULAB = True

    if getattr(sys, "platform", "").startswith("nRF"):
        from .nrf_pin import as_output
    elif getattr(sys, "platform", "").startswith("RP2"):
        from .rp2_pin import as_output
    else:
        from .pin import as_output

    try:
        from adafruit_pixelbuf import PixelBuf
    except (ImportError, MemoryError):
        PixelBuf = object

    if PixelBuf is object or hasattr(PixelBuf, "_transmit"):  # none is built in
        if not hasattr(object, "__new__"):
            # A Trinket, Gemma or QT Py M0 has no RAM to keep one that it found in lib/.
            sys.modules.pop("adafruit_pixelbuf", None)
            PixelBuf = object
        from . import checked, python_store  # in turn, since nested imports need more RAM

        Store = python_store.PythonStore
        if PixelBuf is not object:  # it is a base for the sake of isinstance()
            Store = type("PythonPixelBuf", (Store, PixelBuf), {})

        def make_writes(colors: "Buffer", byteorder: str, pixelbuf: None) -> "Pixels":
            return python_store.PythonWrites(colors, byteorder, spread)

    else:
        from . import native_store

        try:
            from _pixelmap import PixelMap
        except ImportError:
            PixelMap = None

        def make_writes(colors: "Buffer", byteorder: str, pixelbuf: object) -> "Pixels":
            """The checked writes for the colours of a ``pixelbuf``, or with None for a run's."""
            is_read_only = type(colors) is bytes  # as a PixelBuf's are before CircuitPython 9.2
            if pixelbuf is not None and PixelMap:
                from .mapped import MappedWrites

                can_spread = HAS_ULAB or not is_read_only  # ulab writes to any buffer
                return MappedWrites(colors, byteorder, spread if can_spread else None, pixelbuf)
            if pixelbuf is None or is_read_only:
                from .python_store import PythonWrites as Writes
            else:
                from .checked import CheckedWrites as Writes
            return Writes(bytearray(colors) if is_read_only else colors, byteorder, spread)

        def checked_class(kind: type) -> type:
            """A class like ``kind`` with indexing that uses those writes, where it has none."""
            if PixelMap:
                from .mapped import MappedIndexing as Indexing
            elif type(native_store.NativeStore(1, "RGB", None)._sk_colors) is bytes:
                from .python_store import PythonIndexing as Indexing  # it reads their copy
            else:
                from .checked import CheckedIndexing as Indexing
            methods = {}
            for name in ("__setitem__", "__getitem__", "__iter__"):
                if hasattr(Indexing, name) and not hasattr(kind, name):
                    methods[name] = getattr(Indexing, name)
            name = getattr(kind, "__name__", "Store")  # a Trinkey's classes tell none
            return type(name, (kind,), methods) if methods else kind

        Store = native_store.NativeStore
        if not hasattr(object, "__new__"):  # a Trinkey cannot pick a class, so it checks them all
            Store = checked_class(Store)
