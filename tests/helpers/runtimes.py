# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Runs a script on this computer, as CPython, as MicroPython or as one kind of board."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import adafruit_pixelbuf

from tools.emulator import ROOT

from . import builds

HELPERS = Path(__file__).parent
CASES = ROOT / "tests/driver/cases"
MICROPYTHON = Path(sys.executable).with_name("micropython")
STAND_INS = {f"as-{kind}": (kind, False) for kind in builds.KINDS}
READ_ONLY = {f"as-{kind}-9.1": (kind, True) for kind in ("pico", "express", "trinkey")}
# For a script on a Pico: it fills the heap, until the script sets hoard to None.
TAKE_ALL = """
hoard = None
def take_all():
    global hoard
    try:
        while True:
            hoard = (hoard,)
    except MemoryError:
        pass
"""


def run_on_computer(runtime, script, scratch):
    folders = os.pathsep.join(map(str, (HELPERS / "stubs", HELPERS, CASES, ROOT)))
    if build := (STAND_INS | READ_ONLY).get(runtime):
        script = f"import builds; builds.become(*{build}); {script}"
    if runtime != "micropython":
        command, variables = sys.executable, {"PYTHONPATH": folders}
    else:
        shutil.copy(adafruit_pixelbuf.__file__, scratch)
        command = MICROPYTHON
        variables = {"MICROPYPATH": f"{folders}{os.pathsep}{scratch}"}
    done = subprocess.run(
        [command, "-c", script],
        cwd=scratch,
        env=os.environ | variables,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.splitlines()
