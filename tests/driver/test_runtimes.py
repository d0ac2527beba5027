# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Runs the cases in cases/ on each runtime that the library supports."""

import re
import tempfile
from functools import cache

import pytest
from helpers.runtimes import CASES, HELPERS, MICROPYTHON, READ_ONLY, STAND_INS, run_on_computer
from helpers.wire import resets_ns, split_frames, to_bytes

from benchmarks import pico
from tools import emulator

NO_WHEEL = pytest.mark.skipif(not MICROPYTHON.exists(), reason="no MicroPython for this Python")
RUNTIMES = ["cpython", pytest.param("micropython", marks=NO_WHEEL), *STAND_INS, *READ_ONLY]
RUNTIMES += [pytest.param(name, marks=pytest.mark.firmware) for name in pico.BUILDS]


def cases_in(pattern):
    return [
        (path.stem, name)
        for path in sorted(CASES.glob(f"{pattern}.py"))
        for name in re.findall(r"(?m)^def (case_\w+)", path.read_text(encoding="utf-8"))
    ]


def run_on_pico(runtime, script, module):
    """Return the lines printed, with a failure in place of each claim that the pin belies."""
    libraries = [
        *emulator.board_modules(),
        *(HELPERS / f"{name}.py" for name in ("recorder", "network")),
        *(CASES / f"{name}.py" for name in ("rig", module)),
    ]
    outcome = emulator.run(pico.BUILDS[runtime] + script, libraries, watch=(2, 3))
    frames = split_frames(outcome.pulses[2])
    assert all(reset > 200_000 for reset in resets_ns(frames))
    markers = iter(outcome.pulses[3])
    lines = []
    for line in outcome.output.splitlines():
        if line.startswith("claim "):
            now = next(markers)[0]
            seen = ",".join(to_bytes(frame).hex() for frame in frames if frame[0][0] < now)
            frames = [frame for frame in frames if frame[0][0] >= now]
            if line[6:] not in ("any", seen):
                lines.append(f"failed: sent [{seen}], not [{line[6:]}]")
        else:
            lines.append(line)
    return lines


@cache
def run_modules(runtime, modules):
    """The lines that each case printed, by its module and its name."""
    # Each module finds the board code newly imported, as if it had the process to itself.
    script = "; builds.restart(); ".join(f"import rig, {name}; rig.run({name})" for name in modules)
    with tempfile.TemporaryDirectory() as scratch:
        if runtime in pico.BUILDS:
            lines = run_on_pico(runtime, script, *modules)
        else:
            lines = run_on_computer(runtime, script, scratch)
    by_case = {}
    for line in lines:
        if line.startswith("case "):
            case = by_case[tuple(line.split()[1:])] = []
        else:
            case.append(line)
    return by_case


@pytest.fixture(scope="module")
def results(request):
    """Stand-ins are slow to start, so each runs all the modules that were selected for it."""
    selected = {}
    for item in request.session.items:
        if item.path == request.path:
            params = item.callspec.params
            selected.setdefault(params["runtime"], set()).add(params["module"])

    def lines_of(runtime, module, case):
        modules = sorted(selected[runtime]) if runtime in STAND_INS | READ_ONLY else [module]
        return run_modules(runtime, tuple(modules))[module, case]

    return lines_of


@pytest.mark.parametrize(("module", "case"), cases_in("*_cases"))
@pytest.mark.parametrize("runtime", RUNTIMES)
def test_case(results, runtime, module, case):
    assert results(runtime, module, case) == ["passed"]


@pytest.mark.parametrize(("module", "probe"), cases_in("*_probes"))
@pytest.mark.parametrize(
    "runtime", ["as-pico", "as-pico-9.1", pytest.param("pico", marks=pytest.mark.firmware)]
)
def test_the_stand_ins_and_the_firmware_agree(results, runtime, module, probe):
    assert results(runtime, module, probe) == ["passed"]
