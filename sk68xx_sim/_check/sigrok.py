# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads a sigrok session file: a zip of settings and raw samples."""

from __future__ import annotations

import configparser
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, BinaryIO

import numpy

from .._messages import UnusableInput
from .._units import hertz
from .capture import (
    BLOCK_BYTES,
    MAX_UNPACKED_BYTES,
    SAVE_AGAIN,
    Array,
    Capture,
    Channel,
    Trace,
    check_edge_count,
)
from .foreign import zip_advice
from .names import worth_reading

_MAX_SAMPLE_BYTES = 128
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    configparser.Error,
    EOFError,
    KeyError,
    OSError,
    OverflowError,
    RuntimeError,
    ValueError,
)


@dataclass
class _Probe:
    name: str
    bit: int
    aliases: tuple[str, ...] = ()
    trace: Trace = field(default_factory=Trace)


def read(file: BinaryIO, name: str | None, rate_hz: float | None, progress: Any) -> Capture:
    try:
        with zipfile.ZipFile(file) as archive:
            return _read(archive, name, rate_hz, progress)
    except _DAMAGE:
        raise UnusableInput(f"the .sr file is cut short or damaged: {SAVE_AGAIN}") from None


def _settings(archive: zipfile.ZipFile) -> configparser.SectionProxy:
    members = archive.infolist()
    if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
        raise UnusableInput("it unpacks to over the limit of 2 GB: save a shorter capture")
    # zipfile bounds the memory that it unpacks into for these two methods only.
    methods = {member.compress_type for member in members} - {
        zipfile.ZIP_STORED,
        zipfile.ZIP_DEFLATED,
    }
    if methods or "metadata" not in archive.namelist():
        raise UnusableInput(f"this zip is no sigrok session{zip_advice(archive.namelist())}")
    settings = configparser.ConfigParser(interpolation=None, strict=False)
    with archive.open("metadata") as file:
        settings.read_string(file.read(BLOCK_BYTES).decode("utf-8-sig", "replace"))
    return settings["device 1"]


def _samples(archive: zipfile.ZipFile, stem: str, width: int, progress: Any) -> Iterator[Array]:
    """Blocks with one row of bytes for each sample."""
    names = set(archive.namelist())
    count = sum(name.startswith(f"{stem}-") for name in names)
    pieces = [f"{stem}-{number + 1}" for number in range(count)] or [stem]
    progress.total = sum(archive.getinfo(piece).file_size for piece in pieces)
    rest = b""
    for piece in pieces:
        with archive.open(piece) as file:
            while block := file.read(BLOCK_BYTES):
                progress.update(len(block))
                block = rest + block
                whole = len(block) - len(block) % width
                rest = block[whole:]
                if whole:
                    yield numpy.frombuffer(block, "u1", whole).reshape(-1, width)
    if rest:
        raise EOFError


def _read(
    archive: zipfile.ZipFile, name: str | None, rate_hz: float | None, progress: Any
) -> Capture:
    settings = _settings(archive)
    probes = [
        _Probe(label, int(key[5:]) - 1)
        for key, label in settings.items()
        if re.fullmatch(r"probe[1-9]\d*", key)
    ]
    if not probes:
        raise UnusableInput("it has no digital channel: for volts, export CSV from PulseView")
    probes = worth_reading(probes, name)
    width = int(settings["unitsize"])
    if not max(probe.bit for probe in probes) // 8 < width <= _MAX_SAMPLE_BYTES:
        raise ValueError
    if rate_hz is None and "samplerate" not in settings:
        raise UnusableInput("it does not give its sample rate: add, say, --rate 24MHz")
    rate_hz = rate_hz or hertz(settings["samplerate"])
    count = 0
    for block in _samples(archive, settings["capturefile"], width, progress):
        # Most samples repeat the one before, so drop those first for all channels at once.
        kept = numpy.insert(numpy.flatnonzero((block[1:] != block[:-1]).any(axis=1)) + 1, 0, 0)
        rows = block[kept]
        for probe in probes:
            probe.trace.add(kept + count, rows[:, probe.bit // 8] >> probe.bit % 8 & 1)
        check_edge_count(sum(len(probe.trace.rows) for probe in probes))
        count += len(block)
    channels = [
        Channel.of_levels(probe, *map(numpy.asarray, (probe.trace.rows, probe.trace.values)))
        for probe in probes
    ]
    return Capture(channels, 0, count, 1e9 / rate_hz, rate_hz)
