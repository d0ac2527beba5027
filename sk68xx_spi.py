# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SPIOutput`: makes the waveform on the MOSI pin of any ``busio.SPI``."""

import struct
import sys
import time

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from sk68xx_core.interfaces import Buffer
    from sk68xx_profiles import Profile

__version__ = "2.0.0"

# Every Raspberry Pi can divide down to the first exactly, which matters because Linux does not
# tell what it really gives. The others are for buses that round up, and for slower parts.
_REQUESTS_HZ = (6_250_000, 5_000_000, 4_000_000, 3_200_000)
_NRF_CLOCKS_HZ = (1_000_000, 2_000_000, 4_000_000, 8_000_000, 16_000_000, 32_000_000)
_KERNEL_LIMIT = "/sys/module/spidev/parameters/bufsiz"
# The longest write that goes out in one piece, by a word in the name of the board or the bridge.
_LIMITS = (
    ("Espressif", 4092),
    ("nRF", 8192),
    ("SAM", 65535),
    ("STM32", 65535),
    ("Swan", 65535),  # this and the next are STM32 boards that give their own name
    ("Cygnet", 65535),
    ("mpsse", 0xFF00),
    ("nova", 1024),
    ("u2if", 61),
)
_PI_LIMIT = 65532  # a Pi 0-4's kernel splits a write there, whatever its settings
_EMSGSIZE = 90
_LOCK_WAIT_S = 1


def _pattern(bit_ns: float, high_min_ns: int, high_max_ns: int, low_min_ns: int) -> int:
    """The SPI byte whose pulse is nearest the middle of the window, or 0 if none is inside."""
    best = 0
    best_margin = -1.0
    for highs in range(1, 8):
        high_ns = highs * bit_ns
        margin = min(
            high_ns - high_min_ns, high_max_ns - high_ns, 8 * bit_ns - high_ns - low_min_ns
        )
        if margin >= 0 and margin > best_margin:
            best = 0xFF00 >> highs & 0xFF
            best_margin = margin
    return best


def _patterns(profile: "Profile", hertz: int) -> "tuple[int, int] | None":
    """The SPI bytes for a 0 and a 1 at this clock, if it can meet the part's timing."""
    bit_ns = 1e9 / hertz
    zero = _pattern(bit_ns, profile.t0h_min_ns, profile.t0h_max_ns, profile.t0l_min_ns)
    one = _pattern(bit_ns, profile.t1h_min_ns, profile.t1h_max_ns, profile.t1l_min_ns)
    if zero and one and profile.period_min_ns <= 8 * bit_ns < profile.low_max_us * 1000:
        return zero, one
    return None


def _linux_cure(size: int) -> str:
    wanted = size + -size % (4096 if size < _PI_LIMIT - 4096 else 128)
    return (
        f"A frame is {size} SPI bytes, more than Linux sends in one piece. Add "
        + f"spidev.bufsiz={wanted} to the kernel command line (/boot/firmware/cmdline.txt on a "
        + f"Pi) and reboot, and set the environment variable SPI_BUFSIZE={wanted}"
    )


def _is_pi_0_to_4(driver: object) -> bool:
    """Whether Blinka's back end is such a Pi's own bus, and no USB bridge. A board has none."""
    if driver is None or "generic_linux" not in type(driver).__module__:
        return False
    from adafruit_blinka.agnostic import detector

    return detector.board.any_raspberry_pi and not detector.board.any_raspberry_pi_5_board


def _longest_write(driver: object) -> "int | None":
    """The platform's fixed limit, where ``driver`` is Blinka's back end, or None on a board."""
    if _is_pi_0_to_4(driver):
        return _PI_LIMIT
    if driver is None:
        platform = getattr(sys, "platform", "STM32")  # most STM32 builds have none
    else:
        platform = type(driver).__module__
    for word, limit in _LIMITS:
        if word in platform:
            return limit
    return None


def _linux_setting(driver: object) -> "int | None":
    """The lower of the two limits that a user of Linux can raise."""
    limit = getattr(getattr(driver, "_spi", None), "chunk_size", None)
    if type(limit) is not int:
        return None
    try:
        with open(_KERNEL_LIMIT) as setting:
            return min(limit, int(setting.read()))
    except (OSError, ValueError):
        return limit  # if the kernel's is too small, it refuses the whole write


def _clock_given_for(request: int) -> int:
    """Zephyr rounds a request down to one of an nRF's few clocks, and reports the request."""
    if getattr(sys, "platform", "") == "Zephyr":
        from os import uname

        if " with nrf" in uname().machine.lower():  # the board's name, and then the chip's
            return max([hertz for hertz in _NRF_CLOCKS_HZ if hertz <= request] or [request])
    return request


def _cpu_that_clocks_spi() -> "Any":
    """On an RP2040 or RP2350, a change of the CPU's clock slows the bus, and it is not told."""
    if not getattr(sys, "platform", "").startswith("RP2"):
        return None
    from microcontroller import cpu

    return cpu


class SPIOutput:
    """An output for any SPI bus; wire MOSI to the strip. On a Raspberry Pi it needs no root::

        pixels = SK68xx(SPIOutput(board.SPI()), 150, "SK5812-007")

    Each bit of a frame takes one byte of RAM. The bus stays yours: it is locked and configured
    for each frame, and ``deinit()`` leaves it open.

    :param spi: A ``busio.SPI``.
    :param baudrate: The clock to ask for, in Hz. By default it is chosen from the part's timing.
        With a value, a Raspberry Pi's core clock is not checked.
    """

    def __init__(self, spi: "Any", *, baudrate: "int | None" = None) -> None:
        if not hasattr(spi, "try_lock"):
            raise TypeError(f"SPIOutput needs a bus such as board.SPI(), not {spi!r}")
        if baudrate is not None and not 1 <= baudrate < 1_000_000_000:
            raise ValueError(f"baudrate must be a clock in Hz, such as 6250000, not {baudrate}")
        self._spi = spi
        self._has_baudrate = baudrate is not None
        wanted = _REQUESTS_HZ if baudrate is None else (int(baudrate),)
        self._requests = [_clock_given_for(request) for request in wanted]
        self._message = bytearray()  # empty while there is no strip
        self._is_writing = False
        self._cpu = _cpu_that_clocks_spi()

    def begin(self, profile: "Profile", length: int) -> None:
        """Choose the clock and patterns for frames of ``length`` bytes. The strip calls this."""
        if self._message:
            raise ValueError("This output already drives a strip: make one for each")
        if not self._has_baudrate and _is_pi_0_to_4(getattr(self._spi, "_spi", None)):
            from sk68xx_core.host.pi_clock import require_fixed_clock

            require_fixed_clock()
        self._profile = profile
        self._prepare(length)

    def _prepare(self, length: int) -> None:
        profile = self._profile
        hertz, (zero, one) = self._choose_clock(profile)
        # A reset at both ends, a quarter longer than the least: MOSI may idle high.
        self._lead = int(profile.reset_us * 1.25e-6 * hertz / 8) + 1
        self._check_size(length, profile.bpp)
        if hasattr(bytes, "translate"):
            self._tables = [
                bytes([one if value & 0x80 >> bit else zero for value in range(256)])
                for bit in range(8)
            ]
            self._encode = self._encode_by_bit
        else:
            self._tables = [
                bytes([one if value & 8 >> bit else zero for bit in range(4)])
                for value in range(16)
            ]
            self._encode = self._encode_by_byte
        self._message = bytearray(length * 8 + 2 * self._lead)
        self._cpu_hertz = self._cpu and self._cpu.frequency

    def write(self, buffer: "Buffer") -> None:
        """Send a frame. The strip calls this."""
        if self._cpu and self._cpu.frequency != self._cpu_hertz:
            self._prepare(len(buffer))
        self._encode(buffer)
        # A signal handler or a forked child may find the bus held by a write of ours, which
        # cannot end while they wait. They send under its lock.
        is_inside_a_write = self._is_writing
        self._is_writing = True
        has_lock = self._spi.try_lock()
        if not (has_lock or is_inside_a_write):
            self._is_writing = False
            self._lock()
            self._is_writing = has_lock = True
        try:
            self._configure()
            self._spi.write(self._message)
        except OSError as error:
            if error.errno == _EMSGSIZE:
                raise ValueError(_linux_cure(len(self._message))) from error
            raise
        finally:
            if has_lock:
                self._spi.unlock()
                self._is_writing = False

    def deinit(self) -> None:
        """Give back the memory. The strip calls this."""
        self._message = bytearray()

    def _lock(self) -> None:
        if not self._spi.try_lock():
            deadline = time.monotonic() + _LOCK_WAIT_S
            while not self._spi.try_lock():
                if time.monotonic() > deadline:
                    raise RuntimeError("The SPI bus is locked: unlock() it before using the strip")
                time.sleep(0.001)

    def _configure(self) -> None:
        self._spi.configure(baudrate=self._baudrate, polarity=0, phase=0, bits=8)

    def _choose_clock(self, profile: "Profile") -> "tuple[int, tuple[int, int]]":
        self._lock()
        try:
            if self._cpu:  # it works out its divider again only for another baudrate
                self._spi.configure(baudrate=100_000)
            for request in self._requests:
                self._baudrate = request
                self._configure()
                try:
                    hertz = self._spi.frequency or request
                except (AttributeError, NotImplementedError):
                    hertz = request
                patterns = _patterns(profile, hertz)
                if patterns:
                    return hertz, patterns
        finally:
            self._spi.unlock()
        raise ValueError(
            f"An SPI clock of {hertz} Hz cannot meet the timing of {profile}: "
            + "choose another baudrate (6250000 suits the built-in parts), or use a plain pin"
        )

    def _check_size(self, length: int, bpp: int) -> None:
        """Refuse a frame that would be split, because the pause could latch half of it."""
        size = length * 8 + 2 * self._lead
        driver = getattr(self._spi, "_spi", None)  # Blinka's back end
        fixed, setting = _longest_write(driver), _linux_setting(driver)

        def fits(limit: int) -> str:
            return f"at most {max(limit - 2 * self._lead, 0) // 8 // bpp} pixels"

        if fixed is not None and size > fixed:
            raise ValueError(
                f"This SPI bus splits a write at {fixed} bytes, and a frame is {size}: "
                + f"use {fits(fixed)}, or a plain pin"
            )
        if setting is not None and size > setting:
            raise ValueError(f"{_linux_cure(size)}; or use {fits(setting)}")

    def _encode_by_bit(self, buffer: "Buffer") -> None:
        frame = bytes(buffer)  # a memoryview has no translate()
        start = self._lead
        stop = len(self._message) - start
        for table in self._tables:
            self._message[start:stop:8] = frame.translate(table)
            start += 1

    def _encode_by_byte(self, buffer: "Buffer") -> None:
        pack_into, message, nibbles = struct.pack_into, self._message, self._tables
        start = self._lead
        for value in buffer:
            pack_into("4s4s", message, start, nibbles[value >> 4], nibbles[value & 15])
            start += 8
