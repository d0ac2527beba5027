# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The pin output under Blinka, with checks for what would crash or garble on a Raspberry Pi."""

from __future__ import annotations

import os
import sys
import time
from typing import Any

_PI_PINS = (10, 12, 13, 18, 19, 21)
_PI_SPI_PIN = 10  # the one that needs no root
_PI5_MAX_BYTES = 65532
_PI5_BYTE_NS = 10_000
_PI5_RESET_NS = 300_000
_PI5_DRAIN_NS = 1_000_000  # a full FIFO and a reset, for kernels whose write waits
_PI_BACK_END = "adafruit_blinka.microcontroller.bcm283x.neopixel"
_NEEDS_ROOT = "run the program with sudo, or wire the strip to GPIO 10 and use sk68xx_spi.SPIOutput"
_NO_NEOPIXEL_WRITE = (
    "This computer has no neopixel_write, so it cannot drive a pin. Try the program with "
    "'sk68xx run SCRIPT', or pass sk68xx_spi.SPIOutput(board.SPI()) or sk68xx_sim.VirtualChain() "
    "in place of the pin"
)


class _Pi5Pin:
    """Stands in for a DigitalInOut, which would take the pin away from the Pi 5's PIO for good."""

    ready_ns = 0  # shared, because every strip goes through one state machine

    def __init__(self, pin: Any) -> None:
        self._pin = pin

    def wait(self) -> None:
        left_ns = _Pi5Pin.ready_ns - time.monotonic_ns()
        if left_ns > 0:
            time.sleep(left_ns / 1e9)

    def deinit(self) -> None:
        self.wait()  # the program may end now, and the blank frame must get out


def _detected_board(pin: Any) -> Any:
    """Blinka's verdict on this computer, or ``None`` if the pin is not one of Blinka's."""
    if not hasattr(pin, "id"):
        return None
    from adafruit_blinka.agnostic import detector

    return detector.board


def _check_pi(gpio: int) -> None:
    # Blinka finds these faults too late: the write after the failed one is a segfault.
    if gpio not in _PI_PINS:
        pins = ", ".join(f"D{number}" for number in _PI_PINS)
        raise ValueError(f"This Raspberry Pi cannot drive LEDs on GPIO {gpio}: use one of {pins}")
    if gpio != _PI_SPI_PIN and os.geteuid() != 0 and not os.access("/dev/mem", os.W_OK):
        raise RuntimeError(f"GPIO {gpio} needs root on this Raspberry Pi: {_NEEDS_ROOT}")


def guard(base: Any) -> Any:
    """Return a subclass of the boards' pin output that is safe under Blinka."""

    class BlinkaPinOutput(base):
        pin: Any
        _padded: bytearray | None = None
        _started = False

        def begin(self, profile: Any, length: int) -> None:
            board = _detected_board(self.pin)
            on_pi = board is not None and board.any_raspberry_pi
            if on_pi and board.any_raspberry_pi_5_board:
                self._begin_pi5(profile, length)
                return
            if on_pi:
                _check_pi(self.pin.id)
            # A Pi 0-4 takes whole 3- or 4-byte pixels, and Blinka's other back ends 3-byte ones.
            threes_only = board is not None and (board.OS_AGNOSTIC_BOARD or "U2IF" in str(board.id))
            if length % 3 and (length % 4 or threes_only):
                self._padded = bytearray(length + -length % 3)
            try:
                super().begin(profile, length)
            except RuntimeError as error:
                if isinstance(error.__context__, NotImplementedError):
                    raise RuntimeError(_NO_NEOPIXEL_WRITE) from None
                raise
            except AttributeError as error:
                if board is not None:
                    raise
                raise TypeError(
                    f"Expected a pin such as board.D18 or an output object, not {self.pin!r}"
                ) from error

        def _begin_pi5(self, profile: Any, length: int) -> None:
            if length > _PI5_MAX_BYTES:
                raise ValueError(
                    f"A Raspberry Pi 5 sends at most {_PI5_MAX_BYTES} bytes, not {length}: "
                    f"use at most {_PI5_MAX_BYTES // profile.bpp} pixels"
                )
            from neopixel_write import neopixel_write

            self._send = neopixel_write
            self.pin = _Pi5Pin(self.pin)

        def write(self, buffer: bytearray) -> None:
            if type(self.pin) is _Pi5Pin:
                self._write_pi5(buffer)
                return
            if self._padded is not None:
                self._padded[: len(buffer)] = buffer
                buffer = self._padded
            try:
                self._send(self.pin, buffer)
            except RuntimeError as error:
                self._recover(error)
                raise

        def _write_pi5(self, buffer: bytearray) -> None:
            self.pin.wait()
            start_ns = time.monotonic_ns()
            self._send(self.pin, buffer)
            end_ns = time.monotonic_ns()
            if not self._started:  # the first write spends an unknown time on setting up
                start_ns = end_ns
                self._started = True
            on_wire_ns = (len(buffer) + -len(buffer) % 4) * _PI5_BYTE_NS + _PI5_RESET_NS
            _Pi5Pin.ready_ns = max(start_ns + on_wire_ns, end_ns + _PI5_DRAIN_NS)

        def _recover(self, error: RuntimeError) -> None:
            """Make Blinka forget a driver that failed to start, which it would go on to use."""
            back_end: Any = sys.modules.get(_PI_BACK_END)
            if back_end is not None and ("sudo" in str(error) or "ws2811_init" in str(error)):
                back_end._led_strip = None
                if "sudo" in str(error):
                    raise RuntimeError(f"The LED driver needs root: {_NEEDS_ROOT}") from error

    return BlinkaPinOutput
