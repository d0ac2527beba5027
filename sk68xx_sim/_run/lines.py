# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The data lines that a script drives, and the frames that they have carried."""

from __future__ import annotations

import inspect
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from adafruit_pixelbuf import PixelBuf

from sk68xx_profiles import Profile, find
from sk68xx_split import _Line as SplitLine

from .._layout import Layout
from .._messages import plural, printable
from .._shapes import Shape
from .clock import Clock

MAX_RECORDED_BYTES = 100_000_000
_SIMILAR_PARTS = {3: "SK5812-007", 4: "SKC6812RGBY-000"}  # by bytes per pixel
_RATE_FRAMES = 30  # how many the frame rate is averaged over


@dataclass(frozen=True)
class Signal:
    """One frame on the wire."""

    data: bytes
    length_ns: float
    pulses: Callable[[], Iterator[tuple[float, float]]]  # rise and fall, from the start

    @classmethod
    def regular(cls, data: bytes, zero_ns: float, one_ns: float, period_ns: float) -> Signal:
        def pulses() -> Iterator[tuple[float, float]]:
            for place in range(len(data) * 8):
                is_one = data[place // 8] & 0x80 >> place % 8
                yield place * period_ns, place * period_ns + (one_ns if is_one else zero_ns)

        return cls(data, len(data) * 8 * period_ns, pulses)


@dataclass(frozen=True)
class Frame:
    start_ns: int
    signal: Signal
    state: bytes  # what the pixels show afterwards


class Line:
    """One pin, and the virtual chain on it."""

    def __init__(self, name: str, layout: Layout, assumed: bool, recording: bool) -> None:
        self.name = name
        self.layout = layout
        self.assumed = assumed
        self.shape: Shape | None = None
        self.state = bytes(layout.size)
        self.frames: deque[Frame] = deque(maxlen=None if recording else _RATE_FRAMES)
        self.count = 0
        self.brightest = 0  # the highest drive so far
        self.current = self.peak = layout.current(self.state)

    def receive(self, start_ns: int, signal: Signal) -> None:
        self.state = self.layout.latch(self.state, signal.data)
        self.current = self.layout.current(self.state)
        self.peak = max(self.peak, self.current)
        self.brightest = max(self.brightest, max(self.state))
        self.frames.append(Frame(start_ns, signal, self.state))
        self.count += 1

    def title(self) -> str:
        doubt = " (assumed: --part says what it is)" if self.assumed else ""
        return printable(f"{self.name}: {self.layout}{doubt}")

    def rates(self) -> list[str]:
        """The recent frame rate, and the most that the wire could carry."""
        last = self.frames[-1]
        reset_ns = max(part.reset_us for part, _ in self.layout.runs) * 1000
        limit = f"wire limit {1e9 / (last.signal.length_ns + reset_ns):.1f} fps"
        steps = min(len(self.frames), _RATE_FRAMES) - 1
        if not steps:
            return [limit]
        return [
            f"{steps * 1e9 / (last.start_ns - self.frames[-1 - steps].start_ns):.1f} fps",
            limit,
        ]


def _assumed_part(order: str) -> Profile:
    """Pixels whose dies are in the script's order, with the currents of a similar part."""
    like = find(_SIMILAR_PARTS[len(order)])
    if order == like.order:
        return like
    return Profile(
        order, order, typical_ma=like.typical_ma, max_ma=like.max_ma, idle_ma=like.idle_ma
    )


def _callers() -> tuple[Any, Any]:
    """The strip that is sending, and the LED_Animation grid around it, if there are any.

    A line of a split strip counts as a strip of its own.
    """
    strip = None
    frame = inspect.currentframe()
    while frame:
        owner = frame.f_locals.get("self") if frame.f_code.co_argcount else None
        if strip is None and isinstance(owner, (PixelBuf, SplitLine)):
            strip = owner
        elif type(owner).__name__ == "PixelGrid" and getattr(owner, "_pixels", None) is strip:
            return strip, owner
        frame = frame.f_back
    return strip, None


def _rows_of(grid: Any, count: int) -> Shape | None:
    try:
        columns = [[indices[0] for indices in column._ranges] for column in grid._x]
    except (AttributeError, TypeError):  # another version of the library: draw a strip
        return None
    cells = [(index, x, y) for x, column in enumerate(columns) for y, index in enumerate(column)]
    return lambda count: [cell for cell in cells if 0 <= cell[0] < count]


class Wiring:
    """Takes every frame from the stand-in hardware, and ends the script at the last one."""

    def __init__(
        self,
        clock: Clock,
        *,
        part: Profile | None,
        last_frame: int | None,
        recording: bool,
        shape: Shape | None,
    ) -> None:
        self.clock = clock
        self.lines: dict[str, Line] = {}
        self.count = 0
        self.last_frame = last_frame
        self.on_frame: Callable[[Line], None] = lambda line: None
        self._part = part
        self._recording = recording
        self._recorded_bytes = 0
        self._shape = shape
        self._latest: dict[str, tuple[Any, Line]] = {}  # by pin: the last strip and its line
        self._free_ns: dict[str, float] = {}

    def wait_for(self, name: str) -> None:
        """Let the frame and the reset on a line finish."""
        self.clock.advance(self._free_ns.get(name, 0) - self.clock.now_ns)

    def send(self, name: str, signal: Signal, reset_ns: float, background: bool = False) -> None:
        self.wait_for(name)
        if self.clock.is_over or not signal.data:
            return
        strip, grid = _callers()
        line = self._line(name, strip, len(signal.data))
        if grid is not None and line.shape is None:
            line.shape = _rows_of(grid, line.layout.count)
        line.receive(self.clock.now_ns, signal)
        self.lines[line.name] = line  # only now, so that Ctrl-C leaves no line without a frame
        self._free_ns[name] = self.clock.now_ns + signal.length_ns + reset_ns
        self.clock.note_activity()
        self.count += 1
        self.on_frame(line)
        if not background:
            self.clock.advance(signal.length_ns)
        self._recorded_bytes += (len(signal.data) + len(line.state)) * self._recording
        if self.count == self.last_frame:
            self.clock.stop(f"--frames ends the run after {plural(self.count, 'frame')}")
        if self._recorded_bytes > MAX_RECORDED_BYTES:
            self.clock.stop(f"a recording holds {MAX_RECORDED_BYTES // 10**6} MB of frames at most")

    def _line(self, pin: str, strip: Any, length: int) -> Line:
        """A new strip on a pin carries on its line, unless it has other pixels."""
        sender, line = self._latest.get(pin, (None, None))
        if line is None or sender is not strip:
            new = self._connect(pin, strip, length)
            if line is None or str(new.layout) != str(line.layout):
                new.name += "" if line is None else f" ({len(self.lines) + 1})"
                line = new
            self._latest[pin] = strip, line
        return line

    def _connect(self, name: str, strip: Any, length: int) -> Line:
        known = isinstance(getattr(strip, "profile", None), Profile)
        if known:
            size = strip.size if isinstance(strip, SplitLine) else len(strip) * strip.bpp
            layout = Layout.of_strip(strip.profile, size)
        elif strip is not None and "P" not in strip.byteorder:  # a NeoPixel, but no DotStar
            layout = Layout([(_assumed_part(strip.byteorder), len(strip))])
        else:  # bare bytes
            bpp = self._part.bpp if self._part else 3
            layout = Layout([(_SIMILAR_PARTS[bpp], -(-length // bpp))])
        if self._part:
            layout = Layout([(self._part, layout.count)])
        line = Line(name, layout, not (known or self._part), self._recording)
        line.shape = self._shape
        return line
