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
        self.duty_cycle = duty_cycle
        self.frequency = frequency
