# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SwitchedOutput`: powers a strip only while it is lit, since dark pixels draw current too."""

import time

from sk68xx_core.platform import as_output

if False:  # for type checkers only; a board's compiler drops the block
    from digitalio import DigitalInOut

    from sk68xx_core.interfaces import Buffer, Output, Pin
    from sk68xx_profiles import Profile

__version__ = "2.0.0"

_SLEEP_ERROR_S = 0.002  # a board's sleep counts whole ticks, and can end this much early


class SwitchedOutput:
    """An output that works a load switch in the strip's supply::

        pixels = SK68xx(SwitchedOutput(board.GP2, board.GP3), 24, "SK5812-007")

    The power starts off, and a lit frame turns it on. A dark frame is sent in full, and then the
    power goes off. While it is off, nothing is sent.

    :param output: A data pin, or any output.
    :param power: The switch's pin. It can also be a ``DigitalInOut``, which ``deinit()`` leaves
        off and does not release.
    :param active_high: Whether a high level turns the switch on.
    :param delay: The seconds that the pixels get to start, before their first frame.
    """

    def __init__(
        self,
        output: "Output | Pin",
        power: "Pin | DigitalInOut",
        *,
        active_high: bool = True,
        delay: float = 0.01,
    ) -> None:
        if active_high not in (True, False):
            raise ValueError(f"active_high must be True or False, not {active_high!r}")
        if not (isinstance(delay, (int, float)) and 0 <= delay < float("inf")):
            raise ValueError(f"delay must be a time in seconds, such as 0.01, not {delay!r}")
        self._data = output
        self._power = power
        self._active_high = bool(active_high)
        self._start_s = delay + _SLEEP_ERROR_S
        self._output: "Output | None" = None
        self._is_on = False

    @property
    def is_on(self) -> bool:
        """Whether the strip has power."""
        return self._is_on

    def begin(self, profile: "Profile", length: int) -> None:
        """Hold the power off, and start the output. The strip calls this."""
        if self._output is not None:
            raise ValueError("This output already drives a strip: make one for each")
        self._reset_s = profile.reset_us / 1e6 + _SLEEP_ERROR_S
        output = as_output(self, self._data)
        self._switch = _claim(self._power)
        try:
            self._switch.switch_to_output(value=not self._active_high)
            output.begin(profile, length)
        except BaseException:
            self._release_switch()
            raise
        self._output = output

    def frames_in_cycle(self, profile: "Profile", length: int) -> int:
        """How many frames the output can repeat, or 1. The strip calls this."""
        if hasattr(self._data, "frames_in_cycle"):
            return self._data.frames_in_cycle(profile, length)
        return 1

    def write(self, buffer: "Buffer") -> None:
        """Send a frame or a cycle, with the power as it needs. The strip calls this."""
        output = self._output
        if output is None:
            raise ValueError("This output drives no strip: pass it to SK68xx")
        if any(buffer):
            if not self._is_on:
                self._switch_on()
            output.write(buffer)
        elif self._is_on:
            try:
                output.write(buffer)
                self.wait()
                time.sleep(self._reset_s)  # the pixels show a frame only after its reset
            finally:
                self._switch_off()  # an output that has failed has no other way to darkness

    def wait(self) -> None:
        """Return when the last frame has gone out."""
        if self._output is not None and hasattr(self._output, "wait"):
            self._output.wait()

    def deinit(self) -> None:
        """Turn the power off, and release the output and the switch. The strip calls this."""
        output = self._output
        if output is None:
            return
        try:
            self._switch_off()
        finally:
            self._output = None
            self._release_switch()
            output.deinit()

    def _switch_on(self) -> None:
        try:
            self._set_power(True)
            time.sleep(self._start_s)
        except BaseException:  # or the next frame would not wait for the pixels
            self._set_power(False)
            raise

    def _switch_off(self) -> None:
        try:
            self.wait()  # data would feed pixels that have no supply
        finally:
            self._set_power(False)

    def _set_power(self, is_on: bool) -> None:
        self._switch.value = is_on == self._active_high
        self._is_on = is_on

    def _release_switch(self) -> None:
        if self._switch is not self._power:
            self._switch.deinit()


def _claim(power: "Pin | DigitalInOut") -> "DigitalInOut":
    if hasattr(power, "switch_to_output"):
        return power
    from digitalio import DigitalInOut

    try:
        return DigitalInOut(power)
    except (AttributeError, TypeError) as error:  # Blinka raises the first, and a board the second
        raise TypeError(
            f"power must be a pin such as board.GP3, or a DigitalInOut, not {power!r}"
        ) from error
