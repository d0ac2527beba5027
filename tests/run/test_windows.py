# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What differs on Windows, imitated."""

import ctypes
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest

from sk68xx_sim._drawing import text

# The loop that Windows would make is of no use, and its clock is coarse.
LIKE_WINDOWS = """
import asyncio, sys, time, types
asyncio.get_event_loop_policy()._loop_factory = lambda: sys.exit("this loop waits in real time")
time.get_clock_info = lambda name: types.SimpleNamespace(resolution=1 / 64)
from sk68xx_sim.cli import main
sys.exit(main(["run", "code.py"]))
"""
TASKS = """
import asyncio, time
async def wait(seconds):
    await asyncio.sleep(seconds)
    print(">", time.monotonic())
async def main(): await asyncio.gather(wait(3000), wait(3000.01))
"""


@pytest.mark.parametrize(
    "runner",
    ["run", "get_event_loop().run_until_complete", "new_event_loop().run_until_complete"],
)
def test_asyncio_keeps_virtual_time_whatever_the_systems_loop(tmp_path, runner):
    (tmp_path / "code.py").write_text(f"{TASKS}asyncio.{runner}(main())")
    command = [sys.executable, "-c", LIKE_WINDOWS]
    output = subprocess.check_output(command, cwd=tmp_path, text=True, timeout=300)
    first, second = map(float, re.findall(r"> (\S+)", output))
    assert (first, second - first) == pytest.approx((3000, 0.01), abs=0.003)


@pytest.mark.parametrize("accepts", [True, False])
def test_a_console_is_asked_for_escape_codes_and_gets_words_if_it_refuses(monkeypatch, accepts):
    asked = []

    def get_mode(handle, mode):
        mode._obj.value = 0x3
        return 1

    def set_mode(handle, mode):
        asked.append((handle.value, mode))
        return accepts

    kernel = SimpleNamespace(GetConsoleMode=get_mode, SetConsoleMode=set_mode)
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(get_osfhandle={1: 77}.get))
    monkeypatch.setattr(text, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(text, "os", SimpleNamespace(environ={}))
    console = SimpleNamespace(isatty=lambda: True, fileno=lambda: 1, encoding="utf-8")
    assert text.is_colour_terminal(console) == accepts
    assert asked == [(77, 0x3 | 0x4)]  # ENABLE_VIRTUAL_TERMINAL_PROCESSING is 4
