# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Refuses SPI on a Raspberry Pi 0 to 4 whose core clock varies.

SPI is divided from that clock. When it falls, every 0 bit is long enough to read as a 1, so even a
dark frame is full white.
"""

from __future__ import annotations

import re
import subprocess
from pathlib import Path
from typing import NamedTuple

_TIMEOUT_S = 2
_GOVERNOR = Path("/sys/devices/system/cpu/cpu0/cpufreq/scaling_governor")
_PRIMARY_UART = Path("/dev/serial0")
_HARMLESS_RATIO = 1.1  # a Pi 4 fixed at 500 MHz still rises to 550 for a 4K display


class _Family(NamedTuple):
    """Clocks in MHz, from Raspberry Pi's documentation of ``config.txt``."""

    idle_mhz: int  # the default of core_freq_min
    advised_mhz: int


_PI_4 = _Family(idle_mhz=200, advised_mhz=500)
_EARLIER = _Family(idle_mhz=250, advised_mhz=250)
# The models whose primary UART is not the mini UART, unless an overlay makes it so.
_WITHOUT_BLUETOOTH = re.compile(r"RASPBERRY_PI_(A|A_PLUS|B_\w+|2B|ZERO|CM1|CM3|CM3_PLUS|CM4S)")


def require_fixed_clock() -> None:
    """Raise if the clock is known to vary. Where that cannot be learnt, go ahead."""
    from adafruit_blinka.agnostic import detector

    settings = _settings()
    if "core_freq" not in settings:
        return
    family = _PI_4 if detector.board.any_raspberry_pi_4_board else _EARLIER
    busy_mhz = settings["core_freq"]
    idle_mhz = settings.get("core_freq_min", settings.get("gpu_freq_min", family.idle_mhz))
    if busy_mhz <= idle_mhz * _HARMLESS_RATIO or _is_held(settings, detector.board.id):
        return
    lines = [f"core_freq={family.advised_mhz}"]
    if family is _PI_4 or idle_mhz != family.advised_mhz:
        lines.append(f"core_freq_min={family.advised_mhz}")
    raise RuntimeError(
        f"This Raspberry Pi's core clock falls from {busy_mhz} to {idle_mhz} MHz when it is idle, "
        "which would slow SPI and turn every pixel full white. Put this at the end of "
        "/boot/firmware/config.txt, and reboot:\n" + "\n".join(lines)
    )


def _settings() -> dict[str, int]:
    """The firmware's settings. It leaves out those that are 0, and some that are defaults."""
    try:
        answer = subprocess.run(
            ["vcgencmd", "get_config", "int"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_TIMEOUT_S,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        return {}
    lines = re.findall(r"(?m)^(\w+)=([1-9]\d*)$", answer.stdout.decode("ascii", "replace"))
    return {name: int(value) for name, value in lines}


def _is_held(settings: dict[str, int], model: str) -> bool:
    """Whether something keeps the clock still, although its two limits differ."""
    if "force_turbo" in settings or "core_freq_fixed" in settings:
        return True
    if "enable_uart" in settings and _has_mini_uart(model):  # its baud rate needs a fixed clock
        return True
    try:
        return _GOVERNOR.read_text().strip() == "performance"
    except OSError:
        return False


def _has_mini_uart(model: str) -> bool:
    """Whether the primary UART is the mini UART."""
    if _PRIMARY_UART.is_symlink():
        return _PRIMARY_UART.readlink().name == "ttyS0"
    return not _WITHOUT_BLUETOOTH.fullmatch(str(model))
