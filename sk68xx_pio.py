# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`PIOOutput`: sends frames in the background on an RP2040 or RP2350."""

import gc
import struct
import sys
import time
from array import array

from sk68xx_core.rp2_pin import Rp2PinOutput, require_free_machine

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from digitalio import DigitalInOut

    from sk68xx_core.interfaces import Buffer, Pin
    from sk68xx_profiles import Profile

__version__ = "2.0.0"

_BIT_CYCLES = 25
_MESSAGE_CYCLES = 4  # that the program takes besides the bits and the count of its pause
_LONGEST_LOOP_NS = 10_000_000  # frames repeat at 100 Hz or more, so that the eye sees their mean
_ASSUMED_PWM_KHZ = 1  # the slowest of the built-in parts
_RP2350_RAM_BYTES = 520 * 1024
_NO_PAUSE = array("I", [0])  # what the program reads before its first frame
# A strip must go dark even with the memory full, and on CircuitPython 9, [:] allocates a slice.
_WHOLE = slice(None)

_live: "list[PIOOutput]" = []


def _finish_all() -> None:
    """When a program ends, raises or reloads, the firmware would cut its last frame short."""
    for output in _live:
        output.wait()


try:
    import atexit

    atexit.register(_finish_all)
except ImportError:
    pass  # every board with PIO has it, and begin() tells the others what to use


def _timing(profile: "Profile") -> "tuple[float, int, int]":
    """The length of a cycle in ns, and the high cycles of a 0 and a 1, in mid-window."""
    period = max(profile.period_ns, profile.period_min_ns)
    cycle = period / _BIT_CYCLES
    highs: "list[int]" = []
    for least, most in (
        (profile.t0h_min_ns, min(profile.t0h_max_ns, period - profile.t0l_min_ns)),
        (profile.t1h_min_ns, min(profile.t1h_max_ns, period - profile.t1l_min_ns)),
    ):
        cycles = min(int((least + most) / 2 / cycle + 0.49), _BIT_CYCLES - 3)
        if not least <= cycles * cycle <= most or cycles <= max(highs or (0,)):
            raise ValueError(
                f"The timing of {profile} does not fit its period_ns: check the profile"
            )
        highs.append(cycles)
    return cycle, highs[0], highs[1]


def _program(zero: int, one: int) -> "array[int]":
    """Read a count of cycles, stay low that long, read a count of bits, and send that many."""
    return array(
        "H",
        (
            0x6040,  # 0: out y, 32
            0x0081,  # 1: jmp y-- 1
            0x6040,  # 2: out y, 32; it stalls here between frames
            0x6021,  # 3: out x, 1; the line is low if this has to wait
            0xA00B | (zero - 1) << 8,  # 4: mov pins, !null
            0xA001 | (one - zero - 1) << 8,  # 5: mov pins, x
            0xA003 | (_BIT_CYCLES - one - 3) << 8,  # 6: mov pins, null
            0x0083,  # 7: jmp y-- 3
            0x80A0,  # 8: pull; drops the padding of the last word
        ),
    )


class _Messages:
    """Frames as DMA moves them: in words, highest byte first, each between its two counts."""

    def __init__(self, count: int, length: int, pause_cycles: int) -> None:
        size = length + -length % 4 + 8
        view = memoryview(bytearray(count * size))
        self.words = view.cast("I")
        self.frames = []
        for start in range(0, len(view), size):
            struct.pack_into(">I", view, start, length * 8 - 1)
            struct.pack_into(">I", view, start + size - 4, pause_cycles)
            self.frames.append(view[start + 4 : start + 4 + length])


def _reset(profile: "Profile") -> int:
    """The pause after a frame, in cycles of the program: a quarter more than the least."""
    return int(profile.reset_us * 1250 / _timing(profile)[0])


def _pause_in_loop(profile: "Profile", length: int) -> int:
    """A die shows a frame only if that lasts for a period of its PWM, so a short one waits."""
    from sk68xx_core.chain import runs_of

    pwm_khz = min([part.pwm_khz or _ASSUMED_PWM_KHZ for part, _ in runs_of(profile, length)])
    return max(_reset(profile), int(1e6 / pwm_khz / _timing(profile)[0]) - length * 8 * _BIT_CYCLES)


def _shared(program: "array[int]") -> "array[int]":
    """The firmware loads each array object once, and a PIO block has room for three of ours."""
    for output in _live:
        if output._program == program:
            return output._program
    return program


def _has_psram() -> bool:
    """The heap then lies in PSRAM, which DMA cannot read while the flash is written."""
    if sys.platform != "RP2350":
        return False
    return gc.mem_alloc() + gc.mem_free() > _RP2350_RAM_BYTES


def _firmware_between(first: "tuple[int, ...]", mended: "tuple[int, ...]") -> bool:
    firmware = sys.implementation
    return firmware.name == "circuitpython" and first <= firmware.version[:3] < mended


class PIOOutput:
    """An output whose ``show()`` returns while the frame is still going out::

        pixels = SK68xx(PIOOutput(board.GP2), 1024, "SK5812-007", auto_write=False)

    Each strip takes one state machine and one DMA channel, and strips send at the same time.
    A ``show()`` during a frame waits for it, so frames never tear.

    :param pin: The data pin. It is claimed when the strip is made.
    """

    def __init__(self, pin: "Pin") -> None:
        self._pin = pin
        self._machine: "Any" = None
        self._power: "DigitalInOut | None" = None
        self._is_looping = False

    def begin(self, profile: "Profile", length: int) -> None:
        """Claim a state machine for frames of ``length`` bytes. The strip calls this."""
        if self._machine is not None:
            raise ValueError("This output already drives a strip: make one for each")
        try:
            from rp2pio import StateMachine
        except ImportError:
            raise RuntimeError(
                "This board has no PIO: pass the pin itself, or use sk68xx_spi.SPIOutput"
            ) from None
        # Older firmware says that the first frame is out while it is still being sent.
        if _firmware_between((0, 0, 0), (9, 2, 0)):
            raise RuntimeError(
                "PIOOutput needs CircuitPython 9.2 or later: update it, or pass the pin itself"
            )
        import board
        from microcontroller import cpu

        cycle, zero, one = _timing(profile)
        self._hertz = int(1e9 / cycle + 0.5)
        self._cpu = cpu
        self._cpu_hertz = cpu.frequency
        self._profile = profile
        self._length = length
        self._single = _Messages(1, length, _reset(profile))
        self._last = self._single  # what was last sent once
        self._loops: "list[_Messages]" = []  # DMA reads the first, and the other can be filled
        # These releases hand out a state machine that is taken, or none, for a loaded program.
        can_share = not _firmware_between((9, 2, 2), (9, 2, 7))
        program = _program(zero, one)
        # The firmware knows a program by its address, so no other array may come to lie there.
        self._program: "array[int]" = _shared(program) if can_share else program
        try:
            self._machine = StateMachine(
                self._program,
                frequency=self._hertz,
                first_out_pin=self._pin,
                auto_pull=True,
                pull_threshold=32,
                out_shift_right=False,
            )
        except RuntimeError:
            cure = "deinit() another strip, or join two strips in series"
            if not can_share:
                cure += ". CircuitPython 9.2.7 and later have room for more"
            raise RuntimeError(f"No PIO state machine is free: {cure}") from None
        try:
            self._claim_dma()
            if Rp2PinOutput.in_use:
                require_free_machine()
        except BaseException:
            self._release()
            raise
        # CircuitPython 9.2.0 has only the old name, which is deprecated.
        self._pending = "pending_write" if hasattr(self._machine, "pending_write") else "pending"
        _live.append(self)
        if self._pin is getattr(board, "NEOPIXEL", None):
            from sk68xx_core.power_switch import switch_on

            self._power = switch_on()
        time.sleep(profile.reset_us / 1e6 + 0.002)  # the line may have been high until now

    def _claim_dma(self) -> None:
        """The firmware claims a channel at the first write, and keeps it."""
        try:
            self._machine.background_write(_NO_PAUSE, swap=True)
        except OSError:
            raise RuntimeError(
                "No DMA channel is free: deinit() another strip, a display or an audio output, "
                + "or pass the pin itself"
            ) from None

    def frames_in_cycle(self, profile: "Profile", length: int) -> int:
        """How many frames of ``length`` bytes `write` can repeat, or 1. The strip calls this."""
        if _has_psram():
            return 1
        cycles = length * 8 * _BIT_CYCLES + _MESSAGE_CYCLES + _pause_in_loop(profile, length)
        fit = _LONGEST_LOOP_NS / (cycles * _timing(profile)[0])
        return max([count for count in (2, 4, 8) if count <= fit] or [1])

    def write(self, buffer: "Buffer") -> None:
        """Start to send a frame, or to repeat a cycle of them. The strip calls this."""
        machine, single = self._machine, self._single
        if self._cpu.frequency != self._cpu_hertz:  # the divider suits the old clock
            self.wait()
            machine.frequency = self._hertz
            self._cpu_hertz = self._cpu.frequency
        if machine.writing:
            self._wait_for_dma()
        if len(buffer) > self._length:
            self._repeat(buffer)
        else:
            single.frames[0][_WHOLE] = buffer
            self._send_once(single)

    def _repeat(self, frames: "Buffer") -> None:
        length = self._length
        if not self._loops:
            pause = _pause_in_loop(self._profile, length)
            self._loops = [_Messages(len(frames) // length, length, pause) for _ in range(2)]
        spare = self._loops[1]
        for number, frame in enumerate(spare.frames):
            frame[_WHOLE] = frames[number * length : (number + 1) * length]
        self._is_looping = True
        self._machine.background_write(loop=spare.words, swap=True)
        self._loops.reverse()

    def _send_once(self, messages: _Messages) -> None:
        """They follow the round of a cycle that is under way, and end it."""
        self._machine.background_write(messages.words, swap=True)
        self._last = messages
        self._is_looping = False

    def _has_stalled(self) -> bool:
        """Whether the program has nothing to send now. The flag alone may tell of an old gap."""
        self._machine.clear_txstall()
        return self._machine.txstall

    def _wait_for_dma(self) -> None:
        """Wait until DMA has left the buffer that is filled next, and no write is queued.

        The firmware has a wait of its own, but that drops a write at Ctrl-C, and can be endless.
        """
        machine = self._machine
        while not self._has_stalled():
            if not (getattr(machine, self._pending) if self._is_looping else machine.writing):
                return
        if machine.writing:  # the firmware has lost DMA's interrupt, so the write would never end
            machine.stop_background_write()

    @property
    def busy(self) -> bool:
        """Whether a frame, or the reset after it, is still going out. A cycle always is."""
        return self._machine is not None and not self._has_stalled()

    def wait(self) -> None:
        """Return when the last frame and its reset have gone out.

        It ends a cycle of dithering on a whole frame, until the next ``show()``.
        """
        if self._machine is None:
            return
        if self._is_looping:
            self._wait_for_dma()
            self._send_once(self._loops[0])  # an empty write would not end the loop
        while self.busy:
            pass
        if self._machine.writing:  # an interrupt was lost, and perhaps the last frame with it
            self._wait_for_dma()
            self._send_once(self._last)
            while self.busy:
                pass

    def deinit(self) -> None:
        """Let the last frame and its reset finish, then release the pin. The strip calls this."""
        if self._machine is None:
            return
        try:
            self.wait()
        finally:
            self.wait()  # after Ctrl-C too, or the dark frame would be cut short
            _live.remove(self)
            self._release()
            if self._power:
                self._power.deinit()

    def _release(self) -> None:
        machine = self._machine
        self._machine = None
        machine.deinit()
