# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx check`` on long captures."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy

from tests.helpers import captures

ZERO, ONE = (310, 963), (770, 503)
RATE_HZ = 24e6
SCOPE_RATE_HZ = 50e6
SCOPE_SAMPLES = 1_200_000
# A process of its own measures the command, because a child starts with its parent's peak memory.
MEASURE = """
import resource, subprocess, sys, time
command = [sys.executable, "-m", "sk68xx_sim", *sys.argv[1:]]
start = time.perf_counter()
subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1000)
"""


def _captures() -> Iterator[tuple[str, str, bytes]]:
    """The kind, the size and the content of each."""
    data = numpy.random.default_rng(0).bytes(3000)
    frame = captures.frame(data, ZERO, ONE)
    for frames in (42, 84):
        times = captures.edges_of(frame * frames, RATE_HZ)
        size = f"{len(frame) * frames} pulses"
        yield "VCD", size, captures.vcd(times).encode()
        yield ".sr", size, captures.session(times, RATE_HZ)
        yield "Saleae CSV", size, captures.saleae(times).encode()
        yield "PulseView CSV", size, captures.pulseview(times, RATE_HZ).encode()
    levels = captures.samples(captures.edges_of(frame * 4, RATE_HZ), RATE_HZ)
    timed = captures.table("Time [s],D0,D1\n", "{s:.9f},X,{v[0]}", RATE_HZ, levels)
    yield "Timed logic CSV", f"{len(levels)} samples", timed.encode()
    # 760 pixels and their reset fill an oscilloscope's record.
    times = captures.edges_of(captures.frame(data[:2280], ZERO, ONE, reset_ns=600_000))
    line = captures.volts(times, SCOPE_RATE_HZ, ringing=0.3, noise=0.1)[:SCOPE_SAMPLES]
    noise = captures.volts(times, SCOPE_RATE_HZ, high=0, noise=0.1, seed=1)[:SCOPE_SAMPLES]
    for channels, records in (([line], 1), ([line], 10), ([line, noise, noise, noise], 1)):
        head = "TIME" + "".join(f",CH{number + 1}" for number in range(len(channels))) + "\n"
        row = "{s:+.7E}" + "".join(f",{{v[{number}]:+.6E}}" for number in range(len(channels)))
        starts = numpy.arange(records) * SCOPE_SAMPLES / SCOPE_RATE_HZ
        body = "".join(captures.table("", row, SCOPE_RATE_HZ, *channels, start=s) for s in starts)
        size = f"{records * SCOPE_SAMPLES} samples"
        yield f"Scope CSV, {len(channels)} ch", size, (head + body).encode()


def main() -> None:
    print("\nsk68xx check --json")
    for name, size, content in _captures():
        with tempfile.TemporaryDirectory() as scratch:
            path = Path(scratch, "capture")
            path.write_bytes(content)
            arguments = ["check", str(path), "--part", "SK5812", "--json"]
            output = subprocess.check_output([sys.executable, "-c", MEASURE, *arguments])
        wall, cpu, megabytes = map(float, output.split())
        print(f"{name:18}{size:>17}{wall:6.1f} s{cpu:6.1f} s CPU{megabytes:6.0f} MB", flush=True)
