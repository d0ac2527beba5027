# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The pin output under Blinka, with checks for what would crash or garble on a Raspberry Pi."""

from __future__ import annotations

import os
import sys
import time
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, ClassVar

from ..pin import PinOutput
from .pi_clock import require_fixed_clock
from .tap import tapped
from .turns import Turn

if TYPE_CHECKING:
    from ..interfaces import Buffer, Output, Part, Pin

_PI_PINS = (10, 12, 13, 18, 19, 21)
_PI_PWM_TWINS = {12: 18, 18: 12, 13: 19, 19: 13}  # each pair shares one PWM channel
_PI_SPI_PIN = 10  # it goes through SPI, and needs no root
_PI5_MAX_BYTES = 65532
_PI5_BYTE_NS = 10_000
_PI5_RESET_NS = 300_000
_PI5_DRAIN_NS = 1_000_000  # a full FIFO and a reset, for kernels whose write waits
_PI_BACK_END = "adafruit_blinka.microcontroller.bcm283x.neopixel"
_BACK_END = Turn()  # Blinka has one driver for all strips
_NEEDS_ROOT = "run the program with sudo, or wire the strip to GPIO 10 and use sk68xx_spi.SPIOutput"
_NO_NEOPIXEL_WRITE = (
    "This computer has no neopixel_write, so it cannot drive a pin. Try the program with "
    "'sk68xx run SCRIPT', or pass sk68xx_spi.SPIOutput(board.SPI()) or sk68xx_sim.VirtualChain() "
    "in place of the pin"
)


def as_output(owner: object, pin: Pin) -> Output:
    """Return the output that a strip or a split output is to use, for a pin or an output."""
    if hasattr(pin, "try_lock") and not hasattr(pin, "begin"):
        raise TypeError("An SPI bus is no pin: pass sk68xx_spi.SPIOutput(bus) in its place")
    return tapped(owner, pin if hasattr(pin, "begin") else _guarded(PinOutput(pin)))


def _guarded(plain: PinOutput) -> Output:
    """Return an output that is safe under Blinka, in place of the boards' ``plain`` pin output."""
    if not hasattr(plain.pin, "id"):  # not one of Blinka's pins
        return _BlinkaOutput(plain, widths=(3, 4))
    from adafruit_blinka.agnostic import detector

    board = detector.board
    if board.any_raspberry_pi_5_board:
        return _Pi5Output(plain.pin)
    if board.any_raspberry_pi:
        return _PiOutput(plain, widths=(3, 4))
    threes_only = board.OS_AGNOSTIC_BOARD or "U2IF" in str(board.id)
    return _BlinkaOutput(plain, widths=(3,) if threes_only else (3, 4))


class _BlinkaOutput:
    """Pads a frame to whole pixels of one of the ``widths`` that the back end takes."""

    def __init__(self, plain: PinOutput, widths: tuple[int, ...]) -> None:
        self._plain = plain
        self._widths = widths

    @property
    def pin(self) -> Pin:
        return self._plain.pin

    def begin(self, profile: Part, length: int) -> None:
        fits = any(length % width == 0 for width in self._widths)
        # Always the same object, or a Pi 0-4 would start its driver again.
        self._padded = bytearray(length if fits else length + -length % 3)
        try:
            self._plain.begin(profile, length)
        except NotImplementedError:
            raise RuntimeError(_NO_NEOPIXEL_WRITE) from None
        except AttributeError as error:
            if hasattr(self.pin, "id"):
                raise
            raise TypeError(
                f"Expected a pin such as board.D18 or an output object, not {self.pin!r}"
            ) from error

    def write(self, buffer: Buffer) -> None:
        self._padded[: len(buffer)] = buffer
        with _BACK_END.lock:
            self._plain.write(self._padded)

    def deinit(self) -> None:
        self._plain.deinit()


class _PiOutput(_BlinkaOutput):
    """A Pi 0-4, where the write after a failed one is a segfault."""

    _live: ClassVar[set[int]] = set()  # the GPIOs that have a strip

    def begin(self, profile: Part, length: int) -> None:
        gpio = self._gpio = self.pin.id
        twin = _PI_PWM_TWINS.get(gpio)
        free = [pin for pin in _PI_PINS if not self._live & {pin, _PI_PWM_TWINS.get(pin)}]
        cure = (
            f"use one of {', '.join(f'D{pin}' for pin in free)}"
            if free
            else "join two strips in series"
        )
        if gpio not in _PI_PINS:
            raise ValueError(f"This Raspberry Pi cannot drive LEDs on GPIO {gpio}: {cure}")
        if twin in self._live:
            raise ValueError(
                f"D{gpio} shares a PWM channel with the strip on D{twin}, so each would show the "
                f"other's frames: {cure}, or deinit() that strip"
            )
        if gpio == _PI_SPI_PIN:
            require_fixed_clock()
        elif os.geteuid() != 0 and not os.access("/dev/mem", os.W_OK):
            raise RuntimeError(f"GPIO {gpio} needs root on this Raspberry Pi: {_NEEDS_ROOT}")
        super().begin(profile, length)
        self._live.add(gpio)

    def deinit(self) -> None:
        self._live.discard(self._gpio)
        super().deinit()

    def write(self, buffer: Buffer) -> None:
        try:
            super().write(buffer)
        except RuntimeError as error:
            # Make Blinka forget a driver that failed to start, which it would go on to use.
            back_end: Any = sys.modules.get(_PI_BACK_END)
            if back_end is not None and ("sudo" in str(error) or "ws2811_init" in str(error)):
                back_end._led_strip = None
                if "sudo" in str(error):
                    raise RuntimeError(f"The LED driver needs root: {_NEEDS_ROOT}") from error
            raise


class _Pi5Output:
    """A Pi 5, whose write may return before the frame is out."""

    _ready_ns = 0  # shared, because every strip goes through one state machine

    def __init__(self, pin: Pin) -> None:
        # All that the back end reads of a DigitalInOut; a real one would keep the pin from its PIO.
        self.pin = SimpleNamespace(_pin=pin)
        self._started = False

    def begin(self, profile: Part, length: int) -> None:
        if length > _PI5_MAX_BYTES:
            raise ValueError(
                f"A Raspberry Pi 5 sends at most {_PI5_MAX_BYTES} bytes, not {length}: "
                f"use at most {_PI5_MAX_BYTES // profile.bpp} pixels"
            )
        from neopixel_write import neopixel_write

        self._send = neopixel_write

    def write(self, buffer: Buffer) -> None:
        with _BACK_END.lock:
            self.wait()
            start_ns = time.monotonic_ns()
            self._send(self.pin, buffer)
            end_ns = time.monotonic_ns()
            if not self._started:  # the first write spends an unknown time on setting up
                start_ns = end_ns
                self._started = True
            on_wire_ns = (len(buffer) + -len(buffer) % 4) * _PI5_BYTE_NS + _PI5_RESET_NS
            _Pi5Output._ready_ns = max(start_ns + on_wire_ns, end_ns + _PI5_DRAIN_NS)

    def deinit(self) -> None:
        try:
            self.wait()  # the program may end now, and the blank frame must get out
        finally:
            self.wait()  # after Ctrl-C too

    def wait(self) -> None:
        left_ns = _Pi5Output._ready_ns - time.monotonic_ns()
        if left_ns > 0:
            time.sleep(left_ns / 1e9)
