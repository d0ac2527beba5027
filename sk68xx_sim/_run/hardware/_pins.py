# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Pins, and what all the objects that hold them share."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import ClassVar

from ..clock import Clock
from ..panel import Panel
from ..wiring import Wiring


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name

    def __repr__(self) -> str:
        return f"board.{self.name}"


class Peripheral(AbstractContextManager["Peripheral"]):
    """Owns its pins until ``deinit()``, as on a board."""

    clock: Clock
    wiring: Wiring
    panel: Panel
    _holders: ClassVar[dict[Pin, Peripheral]] = {}

    def __init__(self, *pins: Pin) -> None:
        for pin in pins:
            if not isinstance(pin, Pin):
                raise TypeError(f"Expected a pin such as board.D18, not {pin!r}")
            if pin in self._holders:
                raise ValueError(f"{pin.name} in use")
        self._holders.update(dict.fromkeys(pins, self))
        self._held = pins

    @classmethod
    def release_all(cls) -> None:
        for holder in set(cls._holders.values()):
            Peripheral.deinit(holder)

    @property
    def _name(self) -> str:
        if not self._held:
            raise ValueError("Used after deinit(): make a new object")
        return self._held[0].name

    def deinit(self) -> None:
        for pin in self._held:
            self._holders.pop(pin, None)
        self._held = ()

    def __exit__(self, *args: object) -> None:
        self.deinit()
