# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import json
import os
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from types import SimpleNamespace

import fake_pio
import pytest
from hypothesis import settings

import sk68xx_profiles
from sk68xx_sim.cli import main
from tools import emulator

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# These get the marker "driver". A file can also say: pytestmark = pytest.mark.driver
DRIVER_FILES = {
    "test_board_code",
    "test_color_model",
    "test_full_heap",
    "test_network",
    "test_pio",
    "test_properties",
    "test_rough_network",
    "test_runtimes",
    "test_spi",
    "test_whole_frames",
}
SKIPPED_FOR_FIRMWARE = pytest.StashKey[int]()


@pytest.hookimpl(tryfirst=True)  # before -m selects
def pytest_collection_modifyitems(config, items):
    for item in items:
        if item.path.stem in DRIVER_FILES:
            item.add_marker("driver")
    if config.option.markexpr == "driver":  # the quick run, even where there is an image
        config.option.markexpr = "driver and not firmware"


def pytest_runtest_setup(item):
    if item.get_closest_marker("firmware") and emulator.what_is_missing():
        stash = item.config.stash
        stash[SKIPPED_FOR_FIRMWARE] = stash.get(SKIPPED_FOR_FIRMWARE, 0) + 1
        pytest.skip("needs firmware")


def pytest_unconfigure(config):
    """Have the last word, below pytest's own count."""
    if count := config.stash.get(SKIPPED_FOR_FIRMWARE, 0):
        tests = "1 firmware test was" if count == 1 else f"{count} firmware tests were"
        print(f"{tests} skipped: {emulator.what_is_missing()}.")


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


@pytest.fixture
def pico(stub_board, monkeypatch):
    """Gives the ``cpu``, the ``machines`` that were made, and the seconds ``slept``."""
    pico = SimpleNamespace(cpu=SimpleNamespace(frequency=125_000_000), machines=[], slept=[])

    def make(*args, **options):
        pico.machines.append(fake_pio.StateMachine(pico.cpu, *args, **options))
        return pico.machines[-1]

    monkeypatch.setitem(sys.modules, "rp2pio", SimpleNamespace(StateMachine=make))
    monkeypatch.setitem(sys.modules, "microcontroller", pico)
    monkeypatch.setattr("sk68xx_pio.time", SimpleNamespace(sleep=pico.slept.append))
    monkeypatch.setattr("sk68xx_pio._live", [])
    return pico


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
def check(cli, tmp_path):
    """Save a capture and check it; gives the JSON, or the line that refuses it."""

    def call(content, *options, part="SK5812-007"):
        path = tmp_path / "capture"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        status, output, error = cli("check", path, "--part", part, "--json", *options)
        if status == 2:
            assert output == "" and error.count("\n") == 1
            return error
        result = json.loads(output)
        assert (status, error) == (0 if result["verdict"] == "pass" else 1, "")
        return result

    return call


@pytest.fixture
def mpy_cross():
    if not os.environ.get("SK68XX_MPY_CROSS"):
        pytest.skip("no compiler: set SK68XX_MPY_CROSS to the firmware's mpy-cross")
    return Path(os.environ["SK68XX_MPY_CROSS"]).resolve()


@pytest.fixture
def version():
    return sk68xx_profiles.__version__


@pytest.fixture
def checkout(tmp_path):
    """A new, untagged repository with the files as they are now."""
    folder = tmp_path / "checkout"
    litter = (".*", "__pycache__", "*.egg-info", "_build", "build", "dist", "*.uf2")
    shutil.copytree(emulator.ROOT, folder, ignore=shutil.ignore_patterns(*litter))
    git = ["git", "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgSign=false"]
    for command in (["init"], ["add", "."], ["commit", "-m", "test"]):
        subprocess.run([*git, *command], cwd=folder, check=True, capture_output=True)
    return folder
