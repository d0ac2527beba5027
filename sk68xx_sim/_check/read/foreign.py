# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Knows the files that ``check`` does not read, and how to get one that it does."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..._messages import UnusableInput


class _Format(NamedTuple):
    what: str
    cure: str
    start: bytes = b""  # a pattern for its first bytes
    suffixes: str = ""
    member: str = ""  # a file inside it, if it is a zip


_LOGIC = "in Logic, export the raw data as CSV"
_SCOPE = "on the oscilloscope, save the waveform as CSV"
_SIGROK = "give the .sr file, or convert that with sigrok-cli -O vcd"
_SIMULATOR = "have the simulator write VCD"
_FORMATS = (
    _Format("a binary export of Saleae Logic", _LOGIC, b"<SALEAE>"),
    _Format("a Saleae Logic 2 capture", _LOGIC, suffixes=".sal", member="meta.json"),
    _Format("a Saleae Logic 1 capture", _LOGIC, rb"(?s).{0,8}Data save", ".logicdata"),
    _Format("a Saleae Logic analyzer's table", _LOGIC, rb'"?name"?,"?type"?,"?start_time'),
    _Format("a DSView capture", "in DSView, export CSV", suffixes=".dsl", member="header"),
    _Format("a KingstVIS capture", "in KingstVIS, export CSV", suffixes=".kvdat"),
    _Format(
        "a WaveForms project",
        "in WaveForms, export the acquisition as CSV",
        suffixes=".dwf3work .dwf3scope .dwf3logic",
    ),
    _Format("a PicoScope capture", "in PicoScope, save it as CSV", suffixes=".psdata"),
    _Format("a Rigol waveform", _SCOPE, rb"\xa5\xa5|RG0\d"),
    _Format("a Keysight waveform", _SCOPE, rb"AG[01]\d"),
    _Format("a Tektronix waveform", _SCOPE, rb"(?s)..:WFM#|:?WFM(PRE|P|OUTPRE)?:", ".isf"),
    _Format("a LeCroy trace", _SCOPE, rb"(?s).{0,32}WAVEDESC", ".trc"),
    _Format("an Owon waveform", _SCOPE, rb"SPB[A-Z]"),
    _Format("an oscilloscope's waveform", _SCOPE, suffixes=".wfm"),
    _Format("an HDF5 file", _SCOPE, rb"\x89HDF"),
    _Format("a MATLAB file", "export the samples as CSV", rb"MATLAB \d", ".mat"),
    _Format("a GHDL waveform", "run GHDL with --vcd=FILE", b"GHDLwave", ".ghw"),
    _Format("a GTKWave FST file", "convert it with fst2vcd", rb"\0{7}\x01\x49", ".fst"),
    _Format("a ModelSim or Questa waveform", "convert it with wlf2vcd", suffixes=".wlf"),
    _Format("a Vivado waveform", _SIMULATOR, suffixes=".wdb"),
    _Format("a Verdi or VCS waveform", _SIMULATOR, suffixes=".fsdb .vpd"),
    _Format("sigrok-cli's drawing of a capture", _SIGROK, rb"libsigrok [^\n]*\nAcquisition with"),
    _Format("an Open Logic Sniffer file", "in PulseView, save it as .sr", rb";(Rate|Size): \d"),
    _Format(
        "an Excel workbook", "in Excel, save it as CSV", rb"\xd0\xcf\x11", "", "xl/workbook.xml"
    ),
    _Format("a LibreOffice sheet", "in LibreOffice, save it as CSV", member="content.xml"),
    _Format("a compressed file", "unpack it first", rb"\x1f\x8b|BZh\d|\xfd7zXZ|7z\xbc|\x28\xb5/"),
    _Format("a picture", "save the samples as CSV", rb"\x89PNG|\xff\xd8\xff|GIF8", ".bmp"),
)


def refuse(head: bytes, suffix: str, is_text: bool) -> None:
    """Raise unless the file may be VCD or CSV. Its content counts before its name."""
    known = [form for form in _FORMATS if form.start and re.match(form.start, head)]
    if not is_text:
        known += [form for form in _FORMATS if suffix.lower() in form.suffixes.split()]
    if known:
        raise UnusableInput(
            f"it is {'' if is_text else 'not text but '}{known[0].what}: {known[0].cure}"
        )
    if not is_text:
        raise UnusableInput(
            "it is not text, nor a format that check knows: "
            "from the program that wrote it, export CSV or VCD"
        )


def zip_advice(members: list[str]) -> str:
    """The end of a sentence about a zip with these files in it."""
    for form in _FORMATS:
        if form.member and form.member in members:
            return f" but {form.what}: {form.cure}"
    return ": unpack it, or export CSV or VCD from the program that wrote it"
