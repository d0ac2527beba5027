# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What ``listen`` prints while it runs."""

from __future__ import annotations

import time
from threading import Event
from typing import Any, TextIO

from .._drawing.text import Screen, in_words, is_colour_terminal
from .._messages import flow, plural, say, width_of
from .preview import Preview

_REDRAW_S = 1 / 30
_REPRINT_S = 0.005
_RATE_S = 1  # how long the frame rate is averaged over
_TOO_FAST = 1.1  # times what the strip can show; any less may be jitter


class View:
    """Redraws the strip and the figures in a terminal; anywhere else, prints what changes."""

    def __init__(self, stream: TextIO, pixels: Any, receiver: Any, preview: Preview | None) -> None:
        self._stream = stream
        self._screen = Screen(stream) if is_colour_terminal(stream) else None
        self._pixels = pixels
        self._receiver = receiver
        self._preview = preview
        self._wire_fps = pixels.profile.max_fps(len(pixels))
        self._frames = 0
        self._latest = 0, b""  # the last frame's number and bytes, which change as one
        self._fps = 0.0
        self._rated_at = time.monotonic()
        self._rated_frames = self._rated_arrived = 0
        self._was_idle = self._was_too_slow = self._has_warned = False
        self._drawn: object = None
        self._printed_counts = self._counts()

    @property
    def arrived(self) -> int:
        """How many frames were shown or skipped."""
        return self._frames + int(self._receiver.skipped)

    def count(self, has_frame: bool) -> None:
        """Take note of a poll. The receiver's thread calls this, and nothing else."""
        if has_frame:
            self._frames += 1
            self._latest = self._frames, self._preview.state if self._preview else b""
        else:
            self._was_idle = True

    def run(self, stop: Event) -> None:
        """Draw until told to stop, and once more."""
        now, period = time.monotonic(), _REDRAW_S if self._screen else _REPRINT_S
        while not stop.wait(now + period - time.monotonic()):
            now = time.monotonic()
            if now - self._rated_at >= _RATE_S:
                self._rate(now)
            self._draw()
        if not self._fps:  # the last second, or all of a shorter run
            seconds = time.monotonic() - self._rated_at
            self._fps = (self._frames - self._rated_frames) / seconds if seconds else 0
        self._draw()
        self._draw()  # so that a last flash does not stay
        if not self._screen:
            self._print_figures()

    def _rate(self, now: float) -> None:
        seconds = now - self._rated_at
        self._fps = (self._frames - self._rated_frames) / seconds
        stream_fps = (self.arrived - self._rated_arrived) / seconds
        # A real strip that never had to wait is at its limit. Otherwise, the wire sets one.
        is_flat_out = not (self._was_idle or self._preview)
        strip_fps = self._fps if is_flat_out and self._fps else self._wire_fps
        is_too_slow = stream_fps > strip_fps * _TOO_FAST
        if is_too_slow and self._was_too_slow and not self._has_warned:  # once may be a burst
            self._warn(stream_fps, strip_fps)
        self._rated_at, self._rated_frames, self._rated_arrived = now, self._frames, self.arrived
        self._was_idle, self._was_too_slow = False, is_too_slow
        if not self._screen and self._printed_counts != self._counts():
            self._print_figures()

    def _warn(self, stream_fps: float, strip_fps: float) -> None:
        self._has_warned = True
        if self._screen:
            self._screen.draw([])  # the words go above the picture
            self._drawn = None
        strip = "A real strip would be" if self._preview else "The strip is"
        say(
            f"{strip} too slow for this stream, at {strip_fps:.1f} of its {stream_fps:.0f} frames "
            "a second: lower the sender's frame rate, or share the pixels among more controllers.",
            self._stream,
        )

    def _counts(self) -> tuple[int, int, int]:
        return self._frames, self._receiver.skipped, self._receiver.dropped

    def _figures(self) -> list[str]:
        return [
            plural(self._frames, "frame"),
            f"{self._fps:.1f} fps",
            plural(self._receiver.dropped, "packet") + " dropped",
            plural(self._receiver.skipped, "frame") + " skipped",
            f"about {self._pixels.current:.0f} mA",
        ]

    def _draw(self) -> None:
        if self._screen:
            self._draw_picture(self._screen)
        elif self._preview:
            self._print_pixels(self._preview)

    def _draw_picture(self, screen: Screen) -> None:
        width, height = screen.size()
        is_behind = self._preview and self._preview.shutter.is_behind
        if self._drawn == (self._counts(), self._fps, width, height) and not is_behind:
            return
        self._drawn = self._counts(), self._fps, width, height
        rows = flow(self._figures(), width)
        if self._preview:
            rows[:0] = self._preview.picture(width, height - len(rows))
        screen.draw(rows)

    def _print_pixels(self, preview: Preview) -> None:
        number, state = self._latest
        if state and state != self._drawn:
            self._drawn = state
            start = f"frame {number}  "
            words = in_words(preview.lineup, state, width_of(self._stream) - len(start))
            print(start + words, file=self._stream, flush=True)

    def _print_figures(self) -> None:
        self._printed_counts = self._counts()
        print(", ".join(self._figures()), file=self._stream, flush=True)
