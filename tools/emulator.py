# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Runs code on CircuitPython firmware in an emulated Pico, for the tests and the benchmarks.

It needs rp2040py, and ``mformat`` and ``mcopy`` from mtools.
"""

from __future__ import annotations

import asyncio
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from tools.bundle import HOST_FOLDER, core_sources
from tools.get_firmware import fetched_image

ROOT = Path(__file__).resolve().parent.parent
_CTRL_C = 3
Pulse = tuple[float, float]  # the times of the rising and the falling edge, in ns


@dataclass
class Outcome:
    """What a script printed, and the pulses on each watched GPIO."""

    output: str
    pulses: dict[int, list[Pulse]]


def firmware() -> Path | None:
    """The image that ``SK68XX_FIRMWARE`` names; if it is unset, that of ``make firmware``."""
    name = os.environ.get("SK68XX_FIRMWARE")
    if name is None:
        return fetched_image() if fetched_image().exists() else None
    return Path(name).resolve(strict=True) if name else None


def what_is_missing() -> str | None:
    """Why no firmware can run here, and the cure; or ``None`` if it can."""
    if firmware() is None:
        return 'there is no firmware image. Type "make firmware" to download one'
    if not find_spec("rp2040py"):
        return "the emulator is not installed. It needs Python 3.10 or later"
    if not shutil.which("mformat"):
        return "the emulator needs mtools. Install that package"
    return None


def board_modules() -> list[Path]:
    """What goes into a board's ``lib``: the modules, and the core's folder."""
    return [*sorted(ROOT.glob("sk68xx_*.py")), ROOT / "sk68xx_core"]


def board_sources() -> list[Path]:
    """Every file that runs on a board."""
    return sorted([*ROOT.glob("sk68xx_*.py"), *core_sources(ROOT)])


def run(
    script: str,
    libraries: Iterable[Path] = (),
    *,
    watch: Iterable[int] = (),
    code: Path | None = None,
    seconds: float = 240,
    ctrl_c_at: int | None = None,
) -> Outcome:
    """Run ``script`` at the REPL with ``libraries`` in ``/lib``; its exception raises here.

    With ``code``, that file is the drive's ``code.py``, and ends before the script starts.
    With ``ctrl_c_at``, Ctrl-C is typed once a watched pin has had that many pulses.
    """
    with tempfile.TemporaryDirectory() as scratch:
        tree = Path(scratch, "CIRCUITPY")
        (tree / "lib").mkdir(parents=True)
        for library in libraries:
            if library.is_dir():
                skip = shutil.ignore_patterns("__pycache__", HOST_FOLDER)
                shutil.copytree(library, tree / "lib" / library.name, ignore=skip)
            else:
                shutil.copy(library, tree / "lib")
        if code:
            shutil.copy(code, tree / "code.py")
        return asyncio.run(_boot(tree, script, list(watch), code is not None, seconds, ctrl_c_at))


def _make_drive(tree: Path, size: int) -> Path:
    image = tree.with_suffix(".img")
    geometry = ["-t", "32", "-h", "2", "-s", "32", "-c", "2"]  # 1 MB
    subprocess.run(["mformat", "-C", *geometry, "-v", tree.name, "-i", image, "::"], check=True)
    subprocess.run(["mcopy", "-s", "-i", image, *tree.iterdir(), "::"], check=True)
    os.truncate(image, size)
    return image


def _watch(pico: Any, gpio: int, ctrl_c_at: int | None) -> list[Pulse]:
    from rp2040py.gpio_pin import GPIOPinState

    mcu = pico.mcu
    pulses: list[Pulse] = []
    rises: list[float] = []

    def note(level: Any, _before: Any) -> None:
        if level == GPIOPinState.HIGH:
            rises[:] = [mcu.clock.nanos]
        elif rises:
            pulses.append((rises.pop(), mcu.clock.nanos))
            if len(pulses) == ctrl_c_at:
                pico.cdc.send_serial_byte(_CTRL_C)

    mcu.gpio[gpio].add_listener(note)
    return pulses


async def _boot(
    tree: Path, script: str, watch: list[int], wait: bool, seconds: float, ctrl_c_at: int | None
) -> Outcome:
    if missing := what_is_missing():  # without a local image, the emulator would download one
        raise RuntimeError(f"Cannot emulate a Pico: {missing}.")
    from rp2040py.boards import BOARDS, resolve_firmware
    from rp2040py.device import MicroPythonDevice

    board: Any = resolve_firmware(BOARDS["pico"], "circuitpython", str(firmware()))
    drive = _make_drive(tree, board.layout.fs_blocksize * board.layout.fs_blockcount)
    pico = MicroPythonDevice(board=board, filesystem=drive, circuitpython=True)
    pulses = {gpio: _watch(pico, gpio, ctrl_c_at) for gpio in watch}
    console = bytearray()
    pico.cdc.on_serial_data = console.extend

    async def code_has_ended() -> None:
        while b"Code done running" not in console:
            await asyncio.sleep(0.05)

    async with pico:
        if wait:
            await asyncio.wait_for(code_has_ended(), seconds)
        output, error = await pico.aexec(script, timeout=seconds)
    text = (bytes(console if wait else b"") + output).decode().replace("\r\n", "\n")
    if error:
        raise RuntimeError(f"The script failed on the Pico:\n{text}{error.decode()}")
    return Outcome(text, pulses)
