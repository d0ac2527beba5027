# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Lets a script import the stand-ins for ``_pixelmap`` and ``ulab``."""

from __future__ import annotations

import sys
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import ModuleType

from .._builtins import install_pixelmap, install_ulab


class _UlabOnDemand(MetaPathFinder, Loader):
    """NumPy is optional and slow to load, so only a script that imports ``ulab`` needs it."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name == "ulab" and find_spec("numpy") else None

    def exec_module(self, module: ModuleType) -> None:
        install_ulab()  # an import gives whatever it then finds in sys.modules


def install() -> None:
    install_pixelmap()
    sys.meta_path.insert(0, _UlabOnDemand())
