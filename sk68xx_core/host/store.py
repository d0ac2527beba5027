# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The store for CPython, where threads and signal handlers take turns at a strip."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from adafruit_pixelbuf import PixelBuf

from .. import python_store
from .turns import Turn, showing

if TYPE_CHECKING:
    from ..interfaces import Buffer, OwnPixels


class SharedStore(python_store.Store, PixelBuf):
    """It is a ``PixelBuf`` for the sake of ``isinstance``, and uses nothing of it."""

    def __init__(
        self,
        n: int,
        byteorder: str,
        make_writes: Callable[[Buffer, str, object], OwnPixels],
        colors: Buffer | None = None,
    ) -> None:
        self._sk_turn = Turn()
        super().__init__(n, byteorder, make_writes, colors)

    @showing
    def show(self) -> None:
        """Send the colours to the strip."""
        self._transmit(bytearray(self._sk_colors))  # other threads may go on drawing
