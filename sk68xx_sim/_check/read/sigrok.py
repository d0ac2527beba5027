# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a sigrok session file: a zip of settings and raw samples."""

from __future__ import annotations

import configparser
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import BinaryIO

import numpy

from ..._messages import UnusableInput
from ..capture import Array, Capture, Channel, Signal
from .foreign import EXPORT, refuse_known
from .names import worth_reading
from .settings import stated_rate_hz
from .streaming import BLOCK_BYTES, MAX_UNPACKED_BYTES, Trace, check_edge_count, damaged

_MAX_SAMPLE_BYTES = 128
_BAD_ZIP = (zipfile.BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError)
_BAD_SETTINGS = (configparser.Error, KeyError, ValueError)


@dataclass
class _Probe(Signal):
    bit: int


def _settings(archive: zipfile.ZipFile) -> configparser.SectionProxy:
    members = archive.infolist()
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise UnusableInput("it unpacks to over the limit of 2 GB: save a shorter capture")
    # zipfile bounds the memory that it unpacks into for these two methods only.
    is_plain = all(m.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members)
    if not is_plain or "metadata" not in archive.namelist():
        refuse_known("this zip is no sigrok session but", [f"/{m.filename}" for m in members])
        raise UnusableInput(f"this zip is no sigrok session: unpack it, or {EXPORT}")
    settings = configparser.ConfigParser(interpolation=None, strict=False)
    with archive.open("metadata") as file:
        settings.read_string(file.read(BLOCK_BYTES).decode("utf-8-sig", "replace"))
    return settings["device 1"]


def _samples(archive: zipfile.ZipFile, stem: str, width: int) -> Iterator[Array]:
    """Blocks with one row of bytes for each sample."""
    count = sum(name.startswith(f"{stem}-") for name in set(archive.namelist()))
    for piece in [f"{stem}-{number + 1}" for number in range(count)] or [stem]:
        with archive.open(piece) as file:
            while block := file.read(BLOCK_BYTES - BLOCK_BYTES % width):
                yield numpy.frombuffer(block, "u1").reshape(-1, width)


def _read(archive: zipfile.ZipFile, name: str | None, rate_hz: float | None) -> Capture:
    settings = _settings(archive)
    probes = [
        _Probe(label, (), int(key[5:]) - 1)
        for key, label in settings.items()
        if re.fullmatch(r"probe[1-9]\d*", key)
    ]
    if not probes:
        raise UnusableInput("it has no digital channel: for volts, export CSV from PulseView")
    probes = worth_reading(probes, name)
    width = int(settings["unitsize"])
    if not max(probe.bit for probe in probes) // 8 < width <= _MAX_SAMPLE_BYTES:
        raise ValueError
    rate_hz = rate_hz or stated_rate_hz(f"samplerate={settings.get('samplerate')}")
    if rate_hz is None:
        raise UnusableInput("it does not give its sample rate: add, say, --rate 24MHz")
    count, traces = 0, [Trace() for _ in probes]
    for block in _samples(archive, settings["capturefile"], width):
        # Most samples repeat the one before, so drop those first for all channels at once.
        kept = numpy.insert(numpy.flatnonzero((block[1:] != block[:-1]).any(axis=1)) + 1, 0, 0)
        rows = block[kept]
        for probe, trace in zip(probes, traces):
            trace.add(kept + count, rows[:, probe.bit // 8] >> probe.bit % 8 & 1)
        check_edge_count(sum(len(trace.rows) for trace in traces))
        count += len(block)
    channels = [
        Channel.of_levels(probe, numpy.asarray(trace.rows), numpy.asarray(trace.values))
        for probe, trace in zip(probes, traces)
    ]
    return Capture(channels, count, 1e9 / rate_hz, rate_hz)


def read(file: BinaryIO, name: str | None, rate_hz: float | None) -> Capture:
    try:
        with zipfile.ZipFile(file) as archive:
            return _read(archive, name, rate_hz)
    except _BAD_ZIP + _BAD_SETTINGS:
        raise damaged("it does not unpack as a .sr file should") from None
