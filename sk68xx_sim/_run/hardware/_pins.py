# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Pins, and what all the objects that hold them share."""

from __future__ import annotations

from ..clock import Clock
from ..panel import Panel
from ..wiring import Wiring


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name
        self.claimed = False

    def __repr__(self) -> str:
        return f"board.{self.name}"


class Peripheral:
    """Owns its pins until ``deinit()``, as on a board."""

    clock: Clock
    wiring: Wiring
    panel: Panel

    def __init__(self, *pins: Pin) -> None:
        for pin in pins:
            if not isinstance(pin, Pin):
                raise TypeError(f"Expected a pin such as board.D18, not {pin!r}")
            if pin.claimed:
                raise ValueError(f"{pin.name} in use")
        for pin in pins:
            pin.claimed = True
        self._held = pins

    @property
    def _name(self) -> str:
        if not self._held:
            raise ValueError("Used after deinit(): make a new object")
        return self._held[0].name

    def deinit(self) -> None:
        for pin in self._held:
            pin.claimed = False
        self._held = ()

    def __enter__(self) -> Peripheral:
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
