# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Knows the files that ``check`` does not read, and how to get one that it does."""

import re

from ..._messages import UnusableInput

EXPORT = "export CSV or VCD from the program that wrote it"
_LOGIC = "in Logic, export the raw data as CSV"
_SCOPE = "on the oscilloscope, save the waveform as CSV"
_SIGROK = "give the .sr file, or convert that with sigrok-cli -O vcd"
# What it is, the way out, and a pattern for its first bytes, its suffix or a file that it packs.
_FORMATS = (
    ("a binary export of Saleae Logic", _LOGIC, r"<SALEAE>"),
    ("a Saleae Logic 2 capture", _LOGIC, r"\.sal$|/meta\.json$"),
    ("a Saleae Logic 1 capture", _LOGIC, r".{0,8}Data save|\.logicdata$"),
    ("a Saleae Logic analyzer's table", _LOGIC, r'"?name"?,"?type"?,"?start_time'),
    ("a DSView capture", "in DSView, export CSV", r"\.dsl$|/header$"),
    ("a KingstVIS capture", "in KingstVIS, export CSV", r"\.kvdat$"),
    ("a WaveForms project", "in WaveForms, export the acquisition as CSV", r"\.dwf3\w+$"),
    ("a PicoScope capture", "in PicoScope, save it as CSV", r"\.psdata$"),
    ("a Rigol waveform", _SCOPE, r"\xa5\xa5|RG0\d"),
    ("a Keysight waveform", _SCOPE, r"AG[01]\d"),
    ("a Tektronix waveform", _SCOPE, r"..:WFM#|:?WFM(PRE|P|OUTPRE)?:|\.isf$"),
    ("a LeCroy trace", _SCOPE, r".{0,32}WAVEDESC|\.trc$"),
    ("an Owon waveform", _SCOPE, r"SPB[A-Z]"),
    ("an oscilloscope's waveform", _SCOPE, r"\.wfm$"),
    ("an HDF5 file", _SCOPE, r"\x89HDF"),
    ("a MATLAB file", "export the samples as CSV", r"MATLAB \d|\.mat$"),
    ("a GHDL waveform", "run GHDL with --vcd=FILE", r"GHDLwave|\.ghw$"),
    ("a GTKWave FST file", "convert it with fst2vcd", r"\0{7}\x01\x49|\.fst$"),
    ("a ModelSim or Questa waveform", "convert it with wlf2vcd", r"\.wlf$"),
    ("a Vivado, Verdi or VCS waveform", "have the simulator write VCD", r"\.(wdb|fsdb|vpd)$"),
    ("sigrok-cli's drawing of a capture", _SIGROK, r"libsigrok [^\n]*\nAcquisition with"),
    ("an Open Logic Sniffer file", "in PulseView, save it as .sr", r";(Rate|Size): \d"),
    ("an Excel workbook", "in Excel, save it as CSV", r"\xd0\xcf\x11|/xl/workbook\.xml$"),
    ("a LibreOffice sheet", "in LibreOffice, save it as CSV", r"/content\.xml$"),
    ("a compressed file", "unpack it first", r"\x1f\x8b|BZh\d|\xfd7zXZ|7z\xbc|\x28\xb5/"),
    ("a picture", "save the samples as CSV", r"\x89PNG|\xff\xd8\xff|GIF8|\.bmp$"),
)


def refuse_known(opening: str, clues: list[str]) -> None:
    """Raise if a clue gives the format away. A packed file's name starts with a slash."""
    for clue in clues:
        for what, cure, pattern in _FORMATS:
            if re.match(pattern, clue, re.DOTALL):
                raise UnusableInput(f"{opening} {what}: {cure}")
