# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check`` on long captures."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy

from tests import captures

RATE_HZ = 24e6
# A process of its own measures the command, because a child starts with its parent's peak memory.
MEASURE = """
import resource, subprocess, sys
command = [sys.executable, "-m", "sk68xx_sim", *sys.argv[1:]]
subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1000)
"""


def main() -> None:
    print(f"\nsk68xx check --json, on frames of 1000 pixels sampled at {RATE_HZ / 1e6:g} MHz")
    frame = captures.frame(numpy.random.default_rng(0).bytes(3000), (310, 963), (770, 503))
    for frames in (42, 84):
        times = captures.edges_of(frame * frames, RATE_HZ)
        for name, content in (
            ("VCD", captures.vcd(times).encode()),
            (".sr", captures.session(times, RATE_HZ)),
            ("Saleae CSV", captures.saleae(times).encode()),
            ("PulseView CSV", captures.pulseview(times, RATE_HZ).encode()),
        ):
            with tempfile.TemporaryDirectory() as scratch:
                path = Path(scratch, "capture")
                path.write_bytes(content)
                start = time.perf_counter()
                arguments = ["check", str(path), "--part", "SK5812", "--json"]
                megabytes = float(
                    subprocess.check_output([sys.executable, "-c", MEASURE, *arguments])
                )
                seconds = time.perf_counter() - start
            print(
                f"{name:20}{len(frame) * frames:9} pulses{seconds:6.1f} s{megabytes:6.0f} MB",
                flush=True,
            )
