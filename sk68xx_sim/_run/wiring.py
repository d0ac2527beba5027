# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Gathers the signals of the stand-in hardware into frames, and hands each to its strip."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from sk68xx_profiles import Profile
from sk68xx_switched import SwitchedOutput

from .._drawing.shapes import Shape
from .._lineup import Lineup
from .._messages import plural
from .clock import Clock
from .strip import Share, Signal, Strip

MAX_RECORDED_BYTES = 100_000_000
SIMILAR_PARTS = {3: "SK5812-007", 4: "SKC6812RGBY-000"}  # by bytes per pixel


@dataclass(frozen=True)
class Sender:
    """An object of the script's, and the pixels that it believes it drives."""

    owner: object
    lineup: Lineup
    assumed: bool  # it names no part


# A thread's senders, from the strip to the line that is being written, and their shares so far.
_draft: ContextVar[tuple[list[Sender], list[Share]] | None] = ContextVar("draft", default=None)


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
        self.count = 0
        self.peak = 0.0  # mA, of all strips together
        self.last_frame = last_frame
        self.on_frame: Callable[[Strip], None] = lambda strip: None
        self.newest_owner: object = None  # the strip that the script made last
        self._part = part
        self._recording = recording
        self._recorded_bytes = 0
        self._shape = shape
        self._own_shapes: dict[int, tuple[object, Shape]] = {}  # by id, so the owner is kept
        self._strips: dict[tuple[str, ...], Strip] = {}  # by their pins and pixels
        self._on_pins: dict[str, Strip] = {}  # a new strip takes the place of an old one
        self._bare_senders: dict[str, Sender] = {}
        self._free_ns: dict[str, float] = {}

    @property
    def strips(self) -> list[Strip]:
        return list(self._strips.values())

    @property
    def wired_strips(self) -> list[Strip]:
        """Those that no other has replaced on their pins."""
        return list(dict.fromkeys(self._on_pins.values()))

    def suggest_shape(self, owner: object, shape: Shape) -> None:
        """The script has arranged a strip's pixels. The first arrangement counts."""
        self._own_shapes.setdefault(id(owner), (owner, shape))

    @contextmanager
    def sending(self, sender: Sender) -> Iterator[None]:
        """Signals sent meanwhile are one frame. An inner sender is a line of the outer one."""
        outer, shares = _draft.get() or ([], [])
        token = _draft.set(([*outer, sender], shares))
        try:
            yield
        finally:
            _draft.reset(token)
        if shares and not outer:
            self._show(sender, shares)

    def busy_ns(self, pin: str) -> float:
        """How long the frame and the reset on a line still take."""
        return 0 if self.clock.is_over else max(self._free_ns.get(pin, 0) - self.clock.now_ns, 0)

    def send(self, pin: str, signal: Signal, reset_ns: float, background: bool = False) -> None:
        self.clock.advance(self.busy_ns(pin))
        if self.clock.is_over or not signal.data:
            return
        draft = _draft.get()
        if draft is None:
            with self.sending(self._bare_sender(pin, len(signal.data))):
                return self.send(pin, signal, reset_ns, background)
        senders, shares = draft
        if any(share.pin == pin for share in shares):  # a second frame from one show()
            self._show(senders[0], shares)
        lineup = senders[-1].lineup
        if self._part:
            lineup = Lineup([(self._part, lineup.count)])
        switches = [one.owner for one in senders if isinstance(one.owner, SwitchedOutput)]
        shares.append(Share(pin, lineup, self.clock.now_ns, signal, switches))
        self._free_ns[pin] = round(self.clock.now_ns + signal.length_ns + reset_ns)
        self.clock.note_activity()
        if not background:
            self.clock.advance(signal.length_ns)

    def _bare_sender(self, pin: str, length: int) -> Sender:
        """Bytes that no strip has sent. The first tell how many pixels there are."""
        bpp = self._part.bpp if self._part else 3
        lineup = Lineup([(SIMILAR_PARTS[bpp], -(-length // bpp))])
        return self._bare_senders.setdefault(pin, Sender(None, lineup, assumed=True))

    def _show(self, sender: Sender, waiting: list[Share]) -> None:
        """A new strip carries on the picture of an old one with the same pins and pixels."""
        shares, waiting[:] = waiting[:], []
        key = tuple(f"{share.pin}: {share.lineup}" for share in shares)
        strip = self._strips.get(key) or self._new_strip(sender, shares)
        if strip.shape is None and id(sender.owner) in self._own_shapes:
            _, strip.shape = self._own_shapes[id(sender.owner)]
        if not any(share.pin in self._on_pins for share in shares):
            self.peak += strip.current  # its dark pixels have drawn this all along
        strip.receive(shares)
        self._on_pins.update({share.pin: strip for share in shares})
        self.peak = max(self.peak, sum(one.currents[pin] for pin, one in self._on_pins.items()))
        self._strips[key] = strip  # only now, so that Ctrl-C leaves no strip without a frame
        self.count += 1
        self.on_frame(strip)
        if self._recording:
            self._recorded_bytes += len(strip.state) + sum(len(one.signal.data) for one in shares)
        if self.count == self.last_frame:
            self.clock.stop(f"--frames ends the run after {plural(self.count, 'frame')}")
        if self._recorded_bytes > MAX_RECORDED_BYTES:
            self.clock.stop(f"a recording holds {MAX_RECORDED_BYTES // 10**6} MB of frames at most")

    def _new_strip(self, sender: Sender, shares: list[Share]) -> Strip:
        name = "+".join(share.pin for share in shares)
        if any(other.name == name for other in self.strips):
            name += f" ({len(self._strips) + 1})"
        strip = Strip(name, shares, sender.assumed and not self._part, self._recording)
        strip.shape = self._shape
        return strip
