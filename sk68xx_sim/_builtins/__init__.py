# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Stand-ins for ``_pixelmap`` and ``ulab``, which most boards have built in.

``sk68xx run`` and the tests share them. The probes in ``tests/cases`` hold them to the firmware.
"""

import sys
from importlib import import_module


def install_pixelmap() -> None:
    """Make ``_pixelmap`` importable for the rest of this process."""
    sys.modules["_pixelmap"] = import_module(".pixelmap", __name__)


def install_ulab() -> None:
    """Make ``ulab`` importable for the rest of this process. Without NumPy, raise ImportError."""
    for name in ("ulab", "ulab.numpy"):
        sys.modules[name] = import_module(f".{name}", __name__)
