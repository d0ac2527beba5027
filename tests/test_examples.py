# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Every example runs, and shows what it says it does."""

import runpy
import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from cases.network import PicoW, ddp

from tools.emulator import ROOT

SHOWS = {
    "bring_up": "7 x off (0, 0, 0, 0), 1 x white",
    "correction": "12 x SKC6812RGBY-000, 53 frames",
    "led_animation": "1 x white (224, 224, 224, 0)",
    "matrix": "128 x SKC6805MINI-RVA-005, 80 frames",
    "mixed_chain": "1 x red (255, 0, 0), 9 x white (32, 32, 32), 4 x yellow (0, 0, 0, 255)",
    "pio_output": "wire limit 32.3 fps",
    "power_budget": "8 white pixels: about 315 mA",
    "raspberry_pi": "16 x SK5812-007, 80 frames, 1.0 fps",
    "simpletest": "16 x white",
    "spi_output": "29 x off (0, 0, 0), 1 x blue (0, 64, 255)",
    "two_lines": "GP3: 512 x SKC6812RGBY-000, 40 frames",
    "virtual_test": "passed",
    "yellow": "8 x yellow (0, 0, 0, 127)",
}


WIFI = ROOT / "examples/sk68xx_wifi_receiver.py"


@pytest.mark.parametrize(
    "path", sorted(set(ROOT.glob("examples/*.py")) - {WIFI}), ids=lambda path: path.stem
)
def test_example(play, path):
    done = play(path, "--frames", 80)
    assert (done.returncode, done.stderr) == (0, "")
    assert SHOWS[path.stem.removeprefix("sk68xx_")] in done.stdout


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
