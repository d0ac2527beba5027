# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Holds and dims colours in the PixelBuf that most boards have built in."""

from adafruit_pixelbuf import PixelBuf

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


class Store(PixelBuf):
    """The built-in PixelBuf, whose own brightness serves only to dim its buffer, in C."""

    _sk_scale = PixelBuf.brightness  # SK68xx hides it, and super() cannot reach it
    _sk_copy: "Any" = None
    _sk_in_place: "Any"  # the buffer that the native brightness may scale
    auto_write: bool

    def __init__(self, n: int, byteorder: str) -> None:
        super().__init__(n, byteorder=byteorder)
        sent: "list[bytearray]" = []
        self._transmit = sent.append  # the native class shows its buffer to nothing else
        super().show()
        del self._transmit
        self._sk_colors = self._sk_in_place = sent[0]
        self._sk_source: "Any" = None  # in a second store, the frame that it is to dim
        self._sk_read_pixel: "Any" = None
        if self.bpp == 4:  # only here, so that an RGB strip need not load it
            from .checked import read_pixel

            self._sk_read_pixel = read_pixel

    def _sk_begin_writes(self) -> None:
        """The native indexing needs nothing."""

    def fill(self, color: "Any") -> None:
        if self._sk_read_pixel:
            color = self._sk_read_pixel(self, None, color)
        elif hasattr(color, "pack"):
            from .truncate import truncate

            truncate(color)  # it refuses a FancyLED colour, and names the cure
        super().fill(color)

    def _sk_dimmer(self, colors: "Any") -> "Any":
        """Return the store that dims a frame: this one, or a second that takes it as RGB pixels."""
        if colors is self._sk_in_place:
            return self
        if self._sk_copy is None or len(self._sk_copy) * 3 < len(colors):
            self._sk_copy = Store((len(colors) + 2) // 3, "RGB")
        self._sk_copy._sk_source = colors
        self._sk_copy._sk_in_place = None  # its buffer does not hold them yet
        return self._sk_copy

    def _sk_dim(self, level: int) -> "Any":
        """Return the frame at a level from 0 to 256."""
        source = self._sk_source
        if source:
            if level == 256:
                return source
            if not self._sk_in_place:  # copying is slow, so it waits until it is needed
                self._sk_in_place = memoryview(self._sk_colors)[: len(source)]
                self._sk_in_place[:] = source
                self[:] = self._sk_colors  # only indexing reaches the bytes that it scales from
        auto_write = self.auto_write
        try:
            self.auto_write = False  # or the change would send a frame of its own
            self._sk_scale = level / 256
        finally:
            self.auto_write = auto_write
        return self._sk_in_place
