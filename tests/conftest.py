# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import sys
from pathlib import Path

import pytest
from hypothesis import settings

from tools import emulator

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    config.addinivalue_line("markers", "firmware: runs on CircuitPython in an emulated Pico")


def pytest_runtest_setup(item):
    if item.get_closest_marker("firmware") and emulator.firmware() is None:
        pytest.skip("no firmware: set SK68XX_FIRMWARE to a CircuitPython UF2 image for the Pico")


@pytest.fixture
def stub_board(monkeypatch):
    """Put the stand-in hardware in place of Blinka's; gives the list of frames sent."""
    names = ("board", "digitalio", "neopixel_write", "neopixel")
    monkeypatch.syspath_prepend(Path(__file__).parent / "stubs")
    for name in names:
        monkeypatch.delitem(sys.modules, name, raising=False)
    import neopixel_write

    yield neopixel_write.frames
    for name in names:
        sys.modules.pop(name, None)
