# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Plays a GIF as a board does. Pillow decodes it, into a bitmap of Blinka's ``displayio``."""

from __future__ import annotations

from itertools import cycle
from typing import TYPE_CHECKING, BinaryIO

if TYPE_CHECKING:
    from PIL.Image import Image

_CLEAR = 255  # the palette's transparent entry
_DEFAULT_MS = 100  # what a board gives a frame whose delay is 0


class OnDiskGif:
    def __init__(self, file: str | BinaryIO, *, use_palette: bool = False) -> None:
        import displayio
        from PIL import Image, ImageSequence

        self._gif = Image.open(file, formats=["GIF"])
        frames = ImageSequence.Iterator(self._gif)
        delays = [(frame.info.get("duration") or _DEFAULT_MS) / 1000 for frame in frames]
        self._frames = cycle(enumerate(delays))
        self.width, self.height = self._gif.size
        self.frame_count, self.duration = len(delays), sum(delays)
        self.min_delay, self.max_delay = min(delays), max(delays)
        self.bitmap = displayio.Bitmap(self.width, self.height, 256 if use_palette else 65536)
        self.palette = displayio.Palette(256) if use_palette else None

    def next_frame(self) -> float:
        number, delay = next(self._frames)
        vars(self._gif)["dispose"] = None  # a board never clears the last frame, so trails show
        self._gif.seek(number)
        frame = self._gif.convert("RGBA")
        (self._draw_direct if self.palette is None else self._draw_indexed)(frame)
        return delay

    def _draw_direct(self, frame: Image) -> None:
        """As RGB565 with its two bytes swapped."""
        for place, (red, green, blue, alpha) in enumerate(zip(*[iter(frame.tobytes())] * 4)):
            if alpha:
                packed = red >> 3 << 11 | green >> 2 << 5 | blue >> 3
                self.bitmap[place] = packed >> 8 | (packed & 255) << 8

    def _draw_indexed(self, frame: Image) -> None:
        assert self.palette is not None
        indexed = frame.convert("RGB").quantize(_CLEAR)
        for index, color in enumerate(zip(*[iter(indexed.getpalette() or ())] * 3)):
            self.palette[index] = color
        self.palette.make_transparent(_CLEAR)
        for place, (index, alpha) in enumerate(zip(indexed.tobytes(), frame.tobytes()[3::4])):
            self.bitmap[place] = index if alpha else _CLEAR

    def deinit(self) -> None:
        self._gif.close()

    def __enter__(self) -> OnDiskGif:
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
