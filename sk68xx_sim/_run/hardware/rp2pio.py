# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``rp2pio``, as far as ``PIOOutput`` needs it."""

from itertools import accumulate
from typing import Any

from ..missing import NoHardware
from ..strip import Signal
from ._pins import Peripheral
from .microcontroller import cpu

_BIT = (0xA00B, 0xA001, 0xA003)  # mov pins: high, then the bit, then low
_LOOP_CYCLES = 2  # to jump back and take the next bit
_DELAY_BITS = 0x1F00
_WORD_BYTES = 4
_LOOK_NS = 500_000  # the most that passes at each look at a frame on its way out


class StateMachine(Peripheral):
    """Does what the program of ``PIOOutput`` does, and knows no other."""

    pending_write = 0  # a write waits for the one before

    def __init__(self, program: Any, frequency: int, first_out_pin: Any = None, **_: Any) -> None:
        moves = [word for word in program if word & ~_DELAY_BITS in _BIT]
        if tuple(word & ~_DELAY_BITS for word in moves) != _BIT:
            raise NoHardware("PIO, apart from sk68xx_pio.PIOOutput")
        super().__init__(first_out_pin)
        zero, one, low = accumulate(1 + ((word & _DELAY_BITS) >> 8) for word in moves)
        self._cycles = (zero, one, low + _LOOP_CYCLES)
        self._loop: object = None
        self.frequency = frequency

    @property
    def frequency(self) -> int:
        """As on a board, it is divided from the CPU's clock, and changes with it."""
        return round(cpu.frequency / self._divider)

    @frequency.setter
    def frequency(self, hertz: int) -> None:
        self._divider: float = cpu.frequency / hertz

    def background_write(self, once: Any = None, *, loop: Any = None, swap: bool) -> None:
        """A loop is sent for one round, and stays. Its own words, once more, only end it."""
        is_ending, self._loop = once is not None and once is self._loop, loop
        if is_ending:
            return
        messages, cycle_ns = bytes(loop or once), 1e9 / self.frequency
        if len(messages) == _WORD_BYTES:  # the pause that the program opens with
            return
        length = (int.from_bytes(messages[:4], "big") + 1) // 8
        pause_ns = int.from_bytes(messages[-4:], "big") * cycle_ns
        frames = [
            Signal.regular(messages[start : start + length], *(n * cycle_ns for n in self._cycles))
            for start in range(4, len(messages), length + -length % 4 + 8)
        ]
        self.wiring.send(self._name, Signal.cycle(frames, pause_ns), pause_ns, background=True)

    @property
    def writing(self) -> bool:
        return self._loop is not None or self.wiring.busy_ns(self._name) > 0

    @property
    def txstall(self) -> bool:
        """Time passes at each look, so that a loop that polls comes to an end."""
        busy_ns = self.wiring.busy_ns(self._name)
        if busy_ns:
            self.clock.advance(min(busy_ns, _LOOK_NS))
        else:
            self.clock.poll()
        return not busy_ns and self._loop is None

    def clear_txstall(self) -> None:
        """`txstall` is worked out when it is read, so it is never stale."""
