# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A strip on the virtual board, and the frames that its data lines have carried."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby

from sk68xx_switched import SwitchedOutput

from .._drawing.shapes import Shape
from .._lineup import Lineup, State, joined
from .._messages import printable

_RATE_FRAMES = 30  # how many the frame rate is averaged over


@dataclass(frozen=True)
class Signal:
    """Bytes as pulses."""

    data: bytes
    length_ns: float
    pulses: Callable[[], Iterator[tuple[float, float]]]  # rise and fall, from the start
    frames: int = 1  # more make one round of a cycle

    @property
    def drives(self) -> State:
        """What the eye sees of a cycle is its mean."""
        if self.frames == 1:
            return self.data
        length = len(self.data) // self.frames
        return tuple(sum(self.data[place::length]) / self.frames for place in range(length))

    @classmethod
    def regular(cls, data: bytes, zero_ns: float, one_ns: float, period_ns: float) -> Signal:
        def pulses() -> Iterator[tuple[float, float]]:
            for place in range(len(data) * 8):
                is_one = data[place // 8] & 0x80 >> place % 8
                yield place * period_ns, place * period_ns + (one_ns if is_one else zero_ns)

        return cls(data, len(data) * 8 * period_ns, pulses)

    @classmethod
    def cycle(cls, frames: list[Signal], pause_ns: float) -> Signal:
        step_ns = frames[0].length_ns + pause_ns

        def pulses() -> Iterator[tuple[float, float]]:
            for number, frame in enumerate(frames):
                for rise, fall in frame.pulses():
                    yield number * step_ns + rise, number * step_ns + fall

        data = b"".join(frame.data for frame in frames)
        return cls(data, len(frames) * step_ns - pause_ns, pulses, len(frames))


@dataclass(frozen=True)
class Share:
    """What one data line carries of a frame."""

    pin: str
    lineup: Lineup  # of the pixels on that line
    start_ns: int
    signal: Signal
    switches: list[SwitchedOutput]  # in its supply

    def current(self, state: State) -> float:
        is_powered = all(switch.is_on for switch in self.switches)
        return self.lineup.current(state) if is_powered else 0


@dataclass(frozen=True)
class Frame:
    shares: list[Share]
    state: State  # what the pixels show afterwards

    @property
    def start_ns(self) -> int:
        return self.shares[0].start_ns


class Strip:
    """The pixels that take a frame together, on one pin or several."""

    def __init__(self, name: str, shares: list[Share], assumed: bool, recording: bool) -> None:
        runs = groupby((run for share in shares for run in share.lineup.runs), lambda run: run[0])
        self.lineup = Lineup((part, sum(count for _, count in same)) for part, same in runs)
        self.name = name
        self.assumed = assumed
        self.shape: Shape | None = None
        self.state: State = bytes(self.lineup.size)
        self.frames: deque[Frame] = deque(maxlen=None if recording else _RATE_FRAMES)
        self.count = 0
        self.brightest = 0.0  # the highest drive so far
        self.currents = {  # by pin; until now, a switch has been off
            share.pin: 0 if share.switches else share.current(bytes(share.lineup.size))
            for share in shares
        }
        self.peak = self.current

    @property
    def current(self) -> float:
        return sum(self.currents.values())

    def receive(self, shares: list[Share]) -> None:
        state: State = b""
        for share in shares:
            before = self.state[len(state) : len(state) + share.lineup.size]
            after = share.lineup.latch(before, share.signal.drives)
            self.currents[share.pin] = share.current(after)
            state = joined([state, after])
        self.state = state
        self.peak = max(self.peak, self.current)
        self.brightest = max(self.brightest, max(state))
        self.frames.append(Frame(shares, state))
        self.count += 1

    def title(self) -> str:
        doubt = " (assumed: --part says what it is)" if self.assumed else ""
        return printable(f"{self.name}: {self.lineup}{doubt}")

    def rates(self) -> list[str]:
        """The recent frame rate, and the most that the wire could carry."""
        last = self.frames[-1]
        reset_ns = max(part.reset_us for part, _ in self.lineup.runs) * 1000
        longest_ns = max(share.signal.length_ns for share in last.shares)
        limit = f"wire limit {1e9 / (longest_ns + reset_ns):.1f} fps"
        steps = min(len(self.frames), _RATE_FRAMES) - 1
        span_ns = last.start_ns - self.frames[-1 - steps].start_ns
        return [f"{steps * 1e9 / span_ns:.1f} fps", limit] if steps else [limit]
