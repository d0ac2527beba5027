# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``pwmio``: an output that keeps its settings, with nothing connected to it."""

from ._pins import Peripheral, Pin


class PWMOut(Peripheral):
    def __init__(
        self,
        pin: Pin,
        *,
        duty_cycle: int = 0,
        frequency: int = 500,
        variable_frequency: bool = False,
    ) -> None:
        super().__init__(pin)
        # A board checks the range only later. Here it wraps.
        self.duty_cycle = duty_cycle & 0xFFFF if isinstance(duty_cycle, int) else duty_cycle
        self.frequency = frequency

    @property
    def duty_cycle(self) -> int:
        return self._duty_cycle

    @duty_cycle.setter
    def duty_cycle(self, duty_cycle: int) -> None:
        if not hasattr(duty_cycle, "__index__"):
            raise TypeError(
                f"duty_cycle must be a whole number from 0 to 65535, not {duty_cycle!r}"
            )
        if not 0 <= duty_cycle <= 0xFFFF:
            raise ValueError(f"duty_cycle must be 0-65535, not {duty_cycle}")
        self._duty_cycle = duty_cycle
