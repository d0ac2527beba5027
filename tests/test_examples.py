# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Every example runs, and shows what it says it does."""

import re
import runpy
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import fake_pi
import pytest
from cases.network import PicoW, ddp

from tools.emulator import ROOT

SHOWS = {
    "asyncio": "1 x red (255, 0, 0), 6 x off (0, 0, 0), 1 x blue (0, 0, 255)",
    "bring_up": "7 x off (0, 0, 0, 0), 1 x white",
    "button_lamp": "Inputs: D17 (button)",
    "correction": "12 x SKC6812RGBY-000, 53 frames",
    "led_animation": "1 x white (224, 224, 224, 0)",
    "matrix": "128 x SKC6805MINI-RVA-005, 80 frames",
    "mixed_chain": "1 x red (255, 0, 0), 9 x white (32, 32, 32), 4 x yellow (0, 0, 0, 255)",
    "panel": "14 x off (0, 0, 0), 1 x green (0, 255, 64)",  # (1, 1) is the 7th pixel up
    "pi_service": "30 x warm white (80, 35, 4)",
    "pio_output": "wire limit 32.3 fps",
    "power_budget": "8 white pixels: about 315 mA",
    "raspberry_pi": "16 x SK5812-007, 80 frames, 1.0 fps",
    "ring": "1 x cyan (0, 128, 255), 20 x off (0, 0, 0), 1 x cyan (0, 4, 8)",
    "simpletest": "16 x white",
    "spi_output": "29 x off (0, 0, 0), 1 x blue (0, 64, 255)",
    "two_lines": "GP2+GP3: 1024 x SKC6812RGBY-000, 80 frames",
    "virtual_test": "passed",
    "yellow": "8 x yellow (0, 0, 0, 127)",
}


VIRTUAL = ROOT / "examples/sk68xx_virtual_test.py"
WIFI = ROOT / "examples/sk68xx_wifi_receiver.py"


@pytest.mark.parametrize(
    "path", sorted(set(ROOT.glob("examples/*.py")) - {WIFI}), ids=lambda path: path.stem
)
def test_example(play, path):
    done = play(path, "--frames", 80)
    assert (done.returncode, done.stderr) == (0, "")
    assert SHOWS[path.stem.removeprefix("sk68xx_")] in done.stdout


@pytest.mark.parametrize(
    "path", sorted(set(ROOT.glob("examples/*.py")) - {VIRTUAL}), ids=lambda path: path.stem
)
def test_on_a_board_with_other_pins_an_example_lists_them(monkeypatch, path):
    monkeypatch.setitem(sys.modules, "board", SimpleNamespace(P0_13=13, P1_02=34))
    for name in ("digitalio", "socketpool", "wifi"):
        monkeypatch.setitem(sys.modules, name, MagicMock())
    with pytest.raises(AssertionError, match=r"^(Put|Change) .*'P0_13', 'P1_02'"):
        runpy.run_path(str(path))


@pytest.mark.parametrize(
    ("names", "pin"),
    [
        ("D2 D17 D18", "D18"),  # Raspberry Pi
        ("A1 GP2 GP18", "GP18"),  # Pico
        ("A0 A1 D2", "D2"),  # Metro
        ("A0 A1 D4 D5", "A1"),  # Feather RP2040
        ("IO2 IO4 IO18", "IO4"),  # an ESP32 module
    ],
)
def test_the_simple_test_finds_a_pin(play, names, pin):
    script = f"""
    import board, runpy, sys, types
    pins = {{name: getattr(board, name) for name in {names.split()}}}
    sys.modules["board"] = types.SimpleNamespace(**pins)
    runpy.run_path({str(ROOT / "examples/sk68xx_simpletest.py")!r})
    """
    assert f"{pin}: 16 x SKC6812RGBY-000, 69 frames" in play(script).stdout


def test_each_press_takes_the_lamp_a_step_on(play):
    output = play(ROOT / "examples/sk68xx_button_lamp.py", "--input", "D17@1,2,3").stdout
    yellows = re.findall(r"8 x [a-z ]+ \(\d+, \d+, \d+, (\d+)\)", output)
    assert list(map(int, yellows)) == [0, 50, 255, 0]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_the_service_goes_dark_on_sigterm():
    script = f"""
        import os, runpy, signal, time
        time.sleep = lambda seconds: seconds > 1 and os.kill(os.getpid(), signal.SIGTERM)
        with raises(SystemExit) as exit:
            runpy.run_path({str(ROOT / "examples/sk68xx_pi_service.py")!r})
        print(exit.value.code, *map(any, pi.frames))
    """
    assert fake_pi.run(4, script).split() == ["None", "True", "False"]


def test_the_wifi_example_shows_a_stream_until_ctrl_c(stub_board, monkeypatch):
    class Interrupted(PicoW):
        def recvfrom_into(self, buffer):
            if self.held is None:
                raise KeyboardInterrupt
            return super().recvfrom_into(buffer)

    pool, wifi = Interrupted(), MagicMock()
    pool.arrive(ddp(b"\1\2\3" * 300))
    monkeypatch.setitem(sys.modules, "wifi", wifi)
    monkeypatch.setitem(sys.modules, "socketpool", SimpleNamespace(SocketPool=lambda radio: pool))
    with pytest.raises(KeyboardInterrupt):
        runpy.run_path(str(WIFI))
    assert stub_board == [b"\2\1\3" * 300, bytes(900)]
    assert wifi.radio.power_management is wifi.PowerManagement.NONE and not pool.is_open
