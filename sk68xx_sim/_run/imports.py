# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the script's modules as a board does."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, spec_from_file_location
from itertools import product
from types import ModuleType

from .._builtins import install_pixelmap, install_ulab
from .drive import Drive
from .missing import OnlyCompiled
from .routes import set_aside

_ENDINGS = ("/__init__.py", ".py", "/__init__.mpy", ".mpy")


class _Finder(MetaPathFinder, Loader):
    """Python's own search takes no route through the drive."""

    def __init__(self, drive: Drive) -> None:
        self._locate = drive.locate

    @set_aside()
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: object = None
    ) -> ModuleSpec | None:
        if name == "ulab" and find_spec("numpy"):  # on demand, as NumPy is slow to load
            return ModuleSpec(name, self)
        entries = sys.path if path is None else path
        folders = [self._locate(entry) for entry in entries if isinstance(entry, str)]
        spec = PathFinder.find_spec(name, folders)
        if spec and spec.origin:  # rather than a folder with no __init__.py
            return spec
        for ending, folder in product(_ENDINGS, folders):
            file = self._locate(os.path.join(folder, name.rpartition(".")[2] + ending))
            if os.path.isfile(file):
                if ending.endswith(".mpy"):
                    raise OnlyCompiled(name)
                return spec_from_file_location(name, file)
        return spec

    def exec_module(self, module: ModuleType) -> None:
        install_ulab()  # an import gives whatever it then finds in sys.modules


def install(drive: Drive) -> None:
    install_pixelmap()
    # Installed libraries come before lib/, whose copies may be meant for a board.
    sys.path[:] = [str(drive.folder), *sys.path, str(drive.library)]
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Finder(drive))
    sys.dont_write_bytecode = True


def unload(drive: Drive, names: Iterable[str]) -> None:
    """Forget those of these modules that came from the drive, so that an import runs them again."""
    for name in sorted(names, reverse=True):  # a package after its modules
        package = sys.modules.get(name.partition(".")[0])
        places = getattr(package, "__path__", None) or [getattr(package, "__file__", None)]
        if any(at and drive.holds(at) for at in places):
            del sys.modules[name]
