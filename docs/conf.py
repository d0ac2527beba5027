# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT

import sys
from pathlib import Path

DOCS = Path(__file__).resolve().parent
sys.path.insert(0, str(DOCS.parent))

from sk68xx_profiles import PROFILES, __version__  # noqa: E402
from sk68xx_sim._parts import figures  # noqa: E402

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


def write_parts_table() -> None:
    columns = [figures(part) for part in PROFILES]
    rows = [["", *(part.name for part in PROFILES)]]
    rows += [[label, *(column[label] for column in columns)] for label in columns[0]]
    table = DOCS / "_build/parts.csv"
    table.parent.mkdir(exist_ok=True)
    lines = [",".join(f'"{cell}"' for cell in row).replace("*", r"\*") for row in rows]
    table.write_text("\n".join(lines), encoding="utf-8")


write_parts_table()
