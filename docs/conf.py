# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import csv
import sys
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent))

from sk68xx_profiles import PROFILES, Profile, __version__  # noqa: E402

project = "CircuitPython SK68xx"
author = f"{project} contributors"
copyright = f"2026, {author}"
release = __version__
extensions = ["sphinx.ext.autodoc"]
exclude_patterns = ["_build"]
default_role = "py:obj"
autodoc_member_order = "bysource"
autodoc_typehints = "none"
html_theme = "furo"
html_title = project
html_static_path = ["_static"]
html_css_files = ["manual.css"]

# The parts table: a row's label, the figure of a Profile, and which of its values to take.
ROWS = [
    ("Wire order", "order", None),
    ("Pins 1 to 4", "pinout", None),
    ("Supply, V", "vdd_v", None),
    ("Dark pixel, mA", "idle_ma", None),
    ("Least current, mA", "min_ma", None),
    ("Typical current, mA", "typical_ma", 0),
    ("Most current, mA", "max_ma", 0),
    ("Typical for yellow, mA", "typical_ma", 3),
    ("Most for yellow, mA", "max_ma", 3),
    ("Least logic high at 5 V, V", "logic_high_v", None),
    ("Most logic low at 5 V, V", "logic_low_v", None),
    ("Shortest T0H, ns", "t0h_min_ns", None),
    ("Typical T0H, ns", "t0h_ns", None),
    ("Longest T0H, ns", "t0h_max_ns", None),
    ("Shortest T1H, ns", "t1h_min_ns", None),
    ("Typical T1H, ns", "t1h_ns", None),
    ("Longest T1H, ns", "t1h_max_ns", None),
    ("Shortest T0L, ns", "t0l_min_ns", None),
    ("Shortest T1L, ns", "t1l_min_ns", None),
    ("Shortest bit, ns", "period_min_ns", None),
    ("Rated bit, ns", "period_ns", None),
    ("Longest low in a frame, µs", "low_max_us", None),
    ("Shortest reset, µs", "reset_us", None),
    ("PWM, kHz", "pwm_khz", None),
    *(
        (f"{led.title()}, {unit}", f"{led}_{unit}", None)
        for led in ("red", "green", "blue", "yellow")
        for unit in ("nm", "mcd")
    ),
    ("Viewing angle, degrees", "view_deg", None),
]


def cell(part: Profile, name: str, index: "int | None") -> str:
    if part.bpp == 3 and (index == 3 or name.startswith("yellow")):
        return ""
    value = getattr(part, name) if index is None else getattr(part, name)[index]
    if value is None:
        return "unknown"
    values = value if isinstance(value, tuple) else (value,)
    if isinstance(values[0], str):
        return " ".join(values)
    return "-".join(f"{round(number, 2):g}" for number in values) + r"\*" * (name in part.assumed)


def write_parts_table() -> None:
    table = DOCS / "_build/parts.csv"
    table.parent.mkdir(exist_ok=True)
    with table.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(["", *(part.name for part in PROFILES)])
        for label, name, index in ROWS:
            rows.writerow([label, *(cell(part, name, index) for part in PROFILES)])


write_parts_table()
