# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What ``listen`` prints while it runs."""

from __future__ import annotations

import time
from typing import Any, TextIO

from sk68xx_profiles import Profile

from .._drawing import Screen, in_words, is_colour_terminal, picture
from .._layout import Layout
from .._messages import flow, plural, width_of

_REDRAW_S = 1 / 30
_RATE_S = 1  # how long the frame rate is averaged over


class Preview:
    """An output that keeps the last frame, for drawing."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.state = bytes(layout.size)
        self.brightest = 1

    def begin(self, profile: Profile, length: int) -> None:
        pass

    def write(self, buffer: bytearray) -> None:
        self.state = bytes(buffer)
        self.brightest = max(self.brightest, *self.state)

    def deinit(self) -> None:
        pass


class View:
    """Redraws the strip and the figures in a terminal; anywhere else, prints what changes."""

    def __init__(self, stream: TextIO, pixels: Any, receiver: Any, preview: Preview | None) -> None:
        self.frames = 0
        self._stream = stream
        self._screen = Screen(stream) if is_colour_terminal(stream) else None
        self._pixels = pixels
        self._receiver = receiver
        self._preview = preview
        self._fps = 0.0
        self._rated_at = time.monotonic()
        self._rated_frames = 0
        self._drawn_at = 0.0
        self._drawn: object = None
        self._printed_state = b""
        self._printed_counts = (0, 0)

    @property
    def arrived(self) -> int:
        """How many frames were shown or skipped."""
        return self.frames + int(self._receiver.skipped)

    def update(self, has_frame: bool) -> None:
        now = time.monotonic()
        if has_frame:
            self.frames += 1
        is_new_rate = now - self._rated_at >= _RATE_S
        if is_new_rate:
            self._fps = (self.frames - self._rated_frames) / (now - self._rated_at)
            self._rated_at, self._rated_frames = now, self.frames
        if self._screen:
            if now - self._drawn_at >= _REDRAW_S:
                self._draw(self._screen)
                self._drawn_at = now
        else:
            if has_frame and self._preview:
                self._print_pixels(self._preview)
            if is_new_rate and self._printed_counts != self._counts():
                self._print_figures()

    def close(self) -> None:
        if not self._fps:  # the last second, or all of a shorter run
            seconds = time.monotonic() - self._rated_at
            self._fps = (self.frames - self._rated_frames) / seconds if seconds else 0
        if self._screen:
            self._draw(self._screen)
        else:
            self._print_figures()

    def _counts(self) -> tuple[int, int]:
        return self.frames, self._receiver.dropped

    def _figures(self) -> list[str]:
        return [
            plural(self.frames, "frame"),
            f"{self._fps:.1f} fps",
            plural(self._receiver.dropped, "packet") + " dropped",
            f"about {self._pixels.current:.0f} mA",
        ]

    def _draw(self, screen: Screen) -> None:
        width, height = screen.size()
        if self._drawn == (self._counts(), self._fps, width, height):
            return
        self._drawn = self._counts(), self._fps, width, height
        rows = flow(self._figures(), width)
        if preview := self._preview:
            room = height - len(rows)
            rows[:0] = picture(preview.layout, preview.state, width, room, None, preview.brightest)
        screen.draw(rows)

    def _print_pixels(self, preview: Preview) -> None:
        if preview.state != self._printed_state:
            self._printed_state = preview.state
            start = f"frame {self.frames}  "
            words = in_words(preview.layout, preview.state, width_of(self._stream) - len(start))
            print(start + words, file=self._stream, flush=True)

    def _print_figures(self) -> None:
        self._printed_counts = self._counts()
        print(", ".join(self._figures()), file=self._stream, flush=True)
