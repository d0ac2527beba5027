# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What differs on Windows, imitated."""

import re
import subprocess
import sys

import pytest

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
