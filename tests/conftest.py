# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import gc
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from hypothesis import settings

import sk68xx_profiles
from sk68xx_sim.cli import main
from tools import emulator

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # NumPy's idle threads would spin on the others' cores
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

TESTS = Path(__file__).parent
ON_BOARDS = {"driver", "network"}  # the folders whose subject runs on a board
NEEDS_FIRMWARE = "needs firmware"


@pytest.hookimpl(tryfirst=True)  # before -m selects
def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.path.relative_to(TESTS).parts[0] in ON_BOARDS:
            item.add_marker("driver")
    if config.option.markexpr == "driver":  # the quick run, even where there is an image
        config.option.markexpr = "driver and not firmware"


def pytest_collection_finish():
    gc.freeze()  # or every full collection would search thousands of tests


def pytest_runtest_setup(item):
    if item.get_closest_marker("firmware") and emulator.what_is_missing():
        pytest.skip(NEEDS_FIRMWARE)


def pytest_unconfigure(config):
    """Have the last word, below pytest's own count. Its reporter hears from every worker."""
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    skipped = reporter.stats.get("skipped", []) if reporter else []
    count = sum(NEEDS_FIRMWARE in report.longreprtext for report in skipped)
    if count and not hasattr(config, "workerinput"):
        tests = "1 firmware test was" if count == 1 else f"{count} firmware tests were"
        print(f"{tests} skipped: {emulator.what_is_missing()}.")


@pytest.fixture
def stub_board(monkeypatch):
    """Put the stand-in hardware in place of Blinka's; gives the list of frames sent."""
    names = ("board", "digitalio", "neopixel_write", "neopixel")
    monkeypatch.syspath_prepend(TESTS / "helpers/stubs")
    for name in names:
        monkeypatch.delitem(sys.modules, name, raising=False)
    import neopixel_write

    yield neopixel_write.frames
    for name in names:
        sys.modules.pop(name, None)


@pytest.fixture
def cli(capsys):
    """Run the sk68xx command in this process; gives its status, output and errors."""

    def call(*arguments):
        status = main([str(argument) for argument in arguments])
        return (status, *capsys.readouterr())

    return call


@pytest.fixture
def play(tmp_path):
    """Run ``sk68xx run`` on a file or on source text. It takes over a process, so gets its own."""

    def call(script, *options):
        if isinstance(script, str):
            (tmp_path / "code.py").write_text(textwrap.dedent(script), encoding="utf-8")
            script = "code.py"
        command = [Path(sys.executable).with_name("sk68xx"), "run", script, *map(str, options)]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=300)

    return call


@pytest.fixture
def mpy_cross():
    if not os.environ.get("SK68XX_MPY_CROSS"):
        pytest.skip("no compiler: set SK68XX_MPY_CROSS to the firmware's mpy-cross")
    return Path(os.environ["SK68XX_MPY_CROSS"]).resolve()


@pytest.fixture
def version():
    return sk68xx_profiles.__version__
