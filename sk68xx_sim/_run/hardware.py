# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for CircuitPython's hardware modules. What they send goes to a `Wiring`."""

from __future__ import annotations

import gc
import re
import sys
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from types import ModuleType, SimpleNamespace
from typing import Any

import sk68xx_pio

from .lines import Signal, Wiring

_PIN_TIMING_NS = (300, 750, 1250)  # a 0, a 1 and a bit, as neopixel_write makes them on most boards
_PIN_RESET_NS = 300_000
_LONGEST_ZERO_NS = 500
_NOT_PINS = ("DISPLAY", "I2C", "NEOPIXEL_POWER_INVERTED", "STEMMA_I2C", "UART")
_FREE_HEAP_BYTES = 100_000  # CPython has no such figure, but scripts print it


class Pin:
    def __init__(self, name: str) -> None:
        self.name = name
        self.claimed = False

    def __repr__(self) -> str:
        return f"board.{self.name}"


class _Peripheral:
    """Owns one pin until ``deinit()``, as on a board."""

    wiring: Wiring

    def __init__(self, pin: Pin) -> None:
        if not isinstance(pin, Pin):
            raise TypeError(f"Expected a pin such as board.D18, not {pin!r}")
        if pin.claimed:
            raise ValueError(f"{pin.name} in use")
        pin.claimed = True
        self._held: Pin | None = pin

    @property
    def _name(self) -> str:
        if self._held is None:
            raise ValueError("Used after deinit(): make a new object")
        return self._held.name

    def deinit(self) -> None:
        if self._held is not None:
            self._held.claimed = False
            self._held = None

    def __enter__(self) -> _Peripheral:
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()


class DigitalInOut(_Peripheral):
    """An input reads its pull, like a button that nobody presses."""

    direction = "INPUT"
    pull: str | None = None
    _level = False

    def switch_to_output(self, value: bool = False, drive_mode: object = None) -> None:
        self.direction, self._level = "OUTPUT", value

    def switch_to_input(self, pull: str | None = None) -> None:
        self.direction, self.pull = "INPUT", pull

    @property
    def value(self) -> bool:
        self.wiring.clock.poll()
        return self._level if self.direction == "OUTPUT" else self.pull == "UP"

    @value.setter
    def value(self, level: bool) -> None:
        self._level = bool(level)


def neopixel_write(pin: DigitalInOut, buffer: bytes) -> None:
    pin.wiring.send(pin._name, Signal.regular(bytes(buffer), *_PIN_TIMING_NS), _PIN_RESET_NS)


class SPI(_Peripheral):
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
        self.frequency = baudrate

    def write(self, buffer: bytes, *, start: int = 0, end: int | None = None) -> None:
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


class StateMachine(_Peripheral):
    """Does what the program of ``PIOOutput`` does, and knows no other."""

    def __init__(self, program: Any, frequency: int, first_out_pin: Any = None, **_: Any) -> None:
        highs = [key for key, known in sk68xx_pio._programs.items() if known is program]
        if not highs:
            raise NotImplementedError("sk68xx run has no PIO: only sk68xx_pio.PIOOutput works here")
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


def _module(name: str, **contents: Any) -> ModuleType:
    module = ModuleType(name)
    vars(module).update(contents)
    return module


def _choices(*names: str) -> SimpleNamespace:
    return SimpleNamespace(**{name: name for name in names})


def install(wiring: Wiring) -> None:
    """Put the stand-ins in place for the rest of this process."""
    _Peripheral.wiring = wiring
    clock = wiring.clock

    @cache
    def pin(name: str) -> Pin:
        # Any name will do, so that a script for any board runs.
        if not name.isupper() or name in _NOT_PINS:
            raise AttributeError(f"The virtual board has pins and SPI(), but no {name}")
        return Pin(name)

    common_pins = [f"{port}{number}" for port in ("A", "D", "GP", "IO") for number in range(49)]
    modules = [
        _module(
            "board",
            __getattr__=pin,
            __all__=[*common_pins, "LED", "MISO", "MOSI", "NEOPIXEL", "SCK", "SPI"],
            board_id="sk68xx_sim",
            SPI=cache(lambda: SPI(pin("SCK"), pin("MOSI"))),
        ),
        _module(
            "digitalio",
            DigitalInOut=DigitalInOut,
            Direction=_choices("INPUT", "OUTPUT"),
            DriveMode=_choices("PUSH_PULL", "OPEN_DRAIN"),
            Pull=_choices("UP", "DOWN"),
        ),
        _module(
            "microcontroller",
            Pin=Pin,
            pin=_module("microcontroller.pin", __getattr__=pin),
            delay_us=lambda delay: clock.sleep(delay / 1e6),
        ),
        _module("neopixel_write", neopixel_write=neopixel_write),
        _module("busio", SPI=SPI),
        _module("rp2pio", StateMachine=StateMachine),
        _module(
            "supervisor",
            ticks_ms=lambda: clock.poll() // 10**6 % 2**29,
            runtime=SimpleNamespace(
                usb_connected=True, serial_connected=True, serial_bytes_available=0
            ),
        ),
    ]
    sys.modules.update({module.__name__: module for module in modules})
    vars(gc).update(mem_free=lambda: _FREE_HEAP_BYTES, mem_alloc=lambda: 0)
    if find_spec("neopixel") is None:
        from . import neopixel

        sys.modules["neopixel"] = neopixel
