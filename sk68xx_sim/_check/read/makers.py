# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What each maker is known to write in a table without saying so. What a file states wins."""

import re
from typing import NamedTuple


class Maker(NamedTuple):
    name: str
    signature: str  # a pattern for the text above the data
    time_unit: str = ""
    volt_unit: str = ""
    rounds_step_down: bool = False  # to a whole number, and then adds it up


_MAKERS = (
    Maker("Digilent WaveForms", r"#Digilent WaveForms", "s"),
    Maker("GW Instek", r"^\W*Waveform Data\W*$", "s", "V"),
    Maker("Hantek DSO5000", r"#voltbase=\d+\(uV\)", "s", "mV"),
    Maker("Hantek", r"#timebase=", "s"),
    Maker("Keysight", r"^\W*x-axis\W", "s"),
    Maker("LeCroy", r"^\W*(LECROY|Time\W+Ampl\W*$)", "s", "V"),
    Maker("Rigol", r"^\W*X\W+CH ?\d", "s"),
    # Its unit is ns at rates over 1 MHz.
    Maker("sigrok", r"(?s:libsigrok .*Samplerate: (?!1 )[\d.,]+ MHz)", "ns", rounds_step_down=True),
    Maker("sigrok", r"^\W*(nano|micro)seconds\W", rounds_step_down=True),
    Maker("Tektronix", r"^\W*(Model\W+(DPO|MDO|MSO|TBS|TDS)|TIME\W+CH\d|Pt Fmt\W)", "s"),
)


def maker_of(header: str) -> Maker:
    found = (maker for maker in _MAKERS if re.search(maker.signature, header, re.MULTILINE))
    return next(found, Maker("", ""))
