# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``busio``: SPI with a strip on it, and no other bus."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from ..missing import NoHardware
from ..strip import Signal
from ._pins import Peripheral, Pin

_LONGEST_ZERO_NS = 500


class SPI(Peripheral):
    """Reads the waveform on MOSI as a pixel would."""

    frequency = 100_000
    _locked = False

    def __init__(self, clock: Pin, MOSI: Any = None, MISO: Any = None) -> None:
        super().__init__(MOSI or clock)

    def try_lock(self) -> bool:
        was_locked, self._locked = self._locked, True
        return not was_locked

    def unlock(self) -> None:
        self._locked = False

    def configure(self, *, baudrate: int = 100_000, **mode: int) -> None:
        self._require_lock()
        self.frequency = baudrate

    def _require_lock(self) -> None:
        if not self._locked:
            raise RuntimeError("Function requires lock: call try_lock() first")

    def write(self, buffer: bytes, *, start: int = 0, end: int | None = None) -> None:
        self._require_lock()
        message = bytes(buffer[start:end])
        body = message.strip(b"\0")
        step_ns = 1e9 / self.frequency

        def levels() -> str:
            return f"{int.from_bytes(body, 'big'):b}"

        def pulses() -> Iterator[tuple[float, float]]:
            return (
                (high.start() * step_ns, high.end() * step_ns)
                for high in re.finditer("1+", levels())
            )

        longest_zero = int(_LONGEST_ZERO_NS / step_ns)
        bits = "".join(["01"[len(high) > longest_zero] for high in re.findall("1+", levels())])
        count = len(bits) // 8
        data = int("0" + bits[: count * 8], 2).to_bytes(count, "big")
        lows_ns = (len(message) - len(body)) * 8 * step_ns
        self.wiring.send(self._name, Signal(data, len(body) * 8 * step_ns, pulses), lows_ns)


class _Absent:
    """Libraries import the name even where they make no such bus."""

    def __init__(self, *pins: Pin, **options: Any) -> None:
        raise NoHardware(type(self).__name__)


class I2C(_Absent): ...


class UART(_Absent): ...
