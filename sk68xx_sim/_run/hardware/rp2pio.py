# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``rp2pio``, as far as ``PIOOutput`` needs it."""

from typing import Any

import sk68xx_pio

from ..lines import Signal
from ..missing import NoHardware
from ._pins import Peripheral


class StateMachine(Peripheral):
    """Does what the program of ``PIOOutput`` does, and knows no other."""

    def __init__(self, program: Any, frequency: int, first_out_pin: Any = None, **_: Any) -> None:
        highs = [key for key, known in sk68xx_pio._programs.items() if known is program]
        if not highs:
            raise NoHardware("PIO, apart from sk68xx_pio.PIOOutput")
        super().__init__(first_out_pin)
        self._cycle_ns = 1e9 / frequency
        self._timing_ns = [
            cycles * self._cycle_ns for cycles in (*highs[0], sk68xx_pio._BIT_CYCLES)
        ]

    def background_write(self, once: Any, *, swap: bool) -> None:
        message = bytes(once)
        length = (int.from_bytes(message[:4], "big") + 1) // 8
        reset_ns = int.from_bytes(message[-4:], "big") * self._cycle_ns
        signal = Signal.regular(message[4 : 4 + length], *self._timing_ns)
        self.wiring.send(self._name, signal, reset_ns, background=True)

    @property
    def txstall(self) -> bool:
        self.wiring.wait_for(self._name)  # the caller would poll until then
        return True

    @property
    def writing(self) -> bool:
        return not self.txstall

    def clear_txstall(self) -> None:
        """`txstall` waits, so it is never stale."""
