# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The store for CPython, where threads and signal handlers take turns at a strip."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from adafruit_pixelbuf import PixelBuf

from .. import python_store
from .turns import Turn, closing, locked, showing

if TYPE_CHECKING:
    from ..interfaces import Buffer, OwnPixels


class SharedStore(python_store.PythonStore, PixelBuf):
    """It is a ``PixelBuf`` for the sake of ``isinstance``, and uses nothing of it."""

    def __init_subclass__(cls, **options: object) -> None:
        """The driver is written for boards, which have no threads, so it gets its locks here."""
        super().__init_subclass__(**options)
        if SharedStore in cls.__bases__:
            for name, in_turn in (("_transmit", locked), ("deinit", closing)):
                setattr(cls, name, in_turn(getattr(cls, name)))

    def __init__(
        self,
        n: int,
        byteorder: str,
        make_writes: Callable[[Buffer, str, object], OwnPixels],
        colors: Buffer | None = None,
    ) -> None:
        self._sk_turn = Turn()
        super().__init__(n, byteorder, make_writes, colors)

    fill = locked(python_store.PythonStore.fill)  # a chain fills its runs one after another

    @showing
    def show(self) -> None:
        """Send the colours to the strip."""
        self._transmit(bytearray(self._sk_colors))  # other threads may go on drawing
