# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Holds colours in the PixelBuf that most boards have built in. Its brightness stays at 1."""

import gc

from adafruit_pixelbuf import PixelBuf

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable

    from .checked import CheckedWrites
    from .interfaces import Buffer, Color


class NativeStore(PixelBuf):
    """A strip with a ``__setitem__`` has its writes checked. The rest are left to the PixelBuf."""

    auto_write: bool

    def __init__(
        self,
        n: int,
        byteorder: str,
        make_writes: "Callable[[Buffer, str, object], CheckedWrites]",
        colors: "Buffer | None" = None,
    ) -> None:
        """Pixels that differ in width fit no PixelBuf, so a chain brings its own ``colors``."""
        gc.collect()  # small objects then fill the gaps that importing left, not the frames' room
        super().__init__(0 if colors else n, byteorder=byteorder)
        sent: "list[Buffer]" = []
        self._transmit = sent.append  # the native class shows its buffer to nothing else
        super().show()
        del self._transmit
        self._sk_order = byteorder
        self._sk_colors = colors or sent[0]
        self._sk_writes = None
        if hasattr(type(self), "__setitem__"):
            self._sk_writes = make_writes(self._sk_colors, byteorder, self)
            self._sk_colors = self._sk_writes.colors

    def fill(self, color: "Color") -> None:
        writes = self._sk_writes
        if writes:
            if hasattr(writes, "fill"):  # they keep a copy, since the PixelBuf's is read-only
                writes.fill(color)
            color = writes.read(color)
        elif hasattr(color, "pack"):
            from .truncate import truncate

            truncate(color, 3)  # it refuses a FancyLED colour, and names the cure
        super().fill(color)

    def show(self) -> None:
        self._transmit(self._sk_colors)
