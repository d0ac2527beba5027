# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder, which stands for a board's drive."""

from __future__ import annotations

import builtins
import os
import sys
from collections.abc import Callable, Iterable
from contextlib import ExitStack
from functools import wraps
from os import lstat
from pathlib import Path
from types import FrameType
from typing import TypeVar
from unittest.mock import patch

from .origins import is_installed, package_of

_T = TypeVar("_T")
# The functions of a board's ``os`` that take paths, and how many each takes.
_PATHS_TAKEN = dict(chdir=1, listdir=1, mkdir=1, remove=1, rename=2, rmdir=1, stat=1)


def _exists(path: str) -> bool:
    """``os.path.exists`` would come back here through ``os.stat``."""
    try:
        return bool(lstat(path))
    except (OSError, ValueError):
        return False


class Drive:
    def __init__(self, script: Path) -> None:
        self.script = script.absolute()
        self._folder = script.resolve().parent if script.is_file() else Path.cwd()  # or a pipe
        self._library = self._folder / "lib"

    def mount(self, patches: ExitStack) -> None:
        """Let imports and paths from ``/`` lead here, until ``patches`` is closed."""
        # Installed libraries come before lib/, whose copies may be meant for a board.
        search = [str(self._folder), *sys.path, str(self._library)]
        patches.enter_context(
            patch.multiple(sys, path=search, argv=[str(self.script)], dont_write_bytecode=True)
        )
        for name, paths in _PATHS_TAKEN.items():
            patches.enter_context(patch.object(os, name, self._rooted(getattr(os, name), paths)))
        patches.enter_context(patch.object(builtins, "open", self._rooted(open, 1)))

    def enter(self) -> None:
        os.chdir(self._folder)

    def is_programs(self, frame: FrameType) -> bool:
        """Whether this is the script or a module beside it, rather than a library."""
        file = Path(frame.f_code.co_filename)
        is_library = self._library in file.parents or is_installed(str(file))
        return package_of(frame) == "__main__" or (self._folder in file.parents and not is_library)

    def unload(self, names: Iterable[str]) -> None:
        """Forget those of these modules that came from here, so that an import runs them again."""
        for name in sorted(names, reverse=True):  # a package after its modules
            package = sys.modules.get(name.partition(".")[0])
            places = getattr(package, "__path__", None) or [getattr(package, "__file__", None)]
            if any(at and Path(at).parent in (self._folder, self._library) for at in places):
                del sys.modules[name]

    def _rooted(self, function: Callable[..., _T], paths: int) -> Callable[..., _T]:
        @wraps(function)
        def call(*arguments: object, **options: object) -> _T:
            return function(*map(self._locate, arguments[:paths]), *arguments[paths:], **options)

        return call

    def _locate(self, path: object) -> object:
        """A path from ``/`` is the drive's, unless more of it is found on the computer.

        Python and its libraries go on using the computer's own paths.
        """
        if not (isinstance(path, str) and path.startswith("/")):
            return path
        found = path
        while not _exists(f"{self._folder}{found}"):
            if _exists(found):
                return path
            found = os.path.dirname(found)
        return f"{self._folder}{path}"
