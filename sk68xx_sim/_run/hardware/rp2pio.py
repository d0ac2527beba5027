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
_LOOK_NS = 500_000  # the most that passes at each look at a frame on its way out


class StateMachine(Peripheral):
    """Does what the program of ``PIOOutput`` does, and knows no other."""

    def __init__(self, program: Any, frequency: int, first_out_pin: Any = None, **_: Any) -> None:
        moves = [word for word in program if word & ~_DELAY_BITS in _BIT]
        if tuple(word & ~_DELAY_BITS for word in moves) != _BIT:
            raise NoHardware("PIO, apart from sk68xx_pio.PIOOutput")
        super().__init__(first_out_pin)
        zero, one, low = accumulate(1 + ((word & _DELAY_BITS) >> 8) for word in moves)
        self._cycles = (zero, one, low + _LOOP_CYCLES)
        self.frequency = frequency

    @property
    def frequency(self) -> int:
        """As on a board, it is divided from the CPU's clock, and changes with it."""
        return round(cpu.frequency / self._divider)

    @frequency.setter
    def frequency(self, hertz: int) -> None:
        self._divider: float = cpu.frequency / hertz

    def background_write(self, once: Any, *, swap: bool) -> None:
        message, cycle_ns = bytes(once), 1e9 / self.frequency
        length = (int.from_bytes(message[:4], "big") + 1) // 8
        reset_ns = int.from_bytes(message[-4:], "big") * cycle_ns
        signal = Signal.regular(message[4 : 4 + length], *(n * cycle_ns for n in self._cycles))
        self.wiring.send(self._name, signal, reset_ns, background=True)

    @property
    def writing(self) -> bool:
        """Time passes at each look, so that a loop that polls comes to an end."""
        busy_ns = self.wiring.busy_ns(self._name)
        if busy_ns:
            self.clock.advance(min(busy_ns, _LOOK_NS))
        else:
            self.clock.poll()
        return busy_ns > 0

    @property
    def txstall(self) -> bool:
        return not self.writing

    def clear_txstall(self) -> None:
        """`txstall` is worked out when it is read, so it is never stale."""
