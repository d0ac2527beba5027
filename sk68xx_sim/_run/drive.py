# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder, which stands for a board's drive: where each path leads."""

from __future__ import annotations

import os
import posixpath
import re
import sys
from pathlib import Path


class Drive:
    """:param writes: The value of ``--writes``."""

    def __init__(self, script: Path, writes: str | None, scratch: Path) -> None:
        self.script = script.resolve() if script.is_file() else script.absolute()  # or a pipe
        self.folder = self.script.parent if script.is_file() else Path.cwd()
        self.library = self.folder / "lib"
        self._writes = writes
        # The first of sys.path is only where the command was started from.
        pythons = [sys.prefix, sys.base_prefix, *sys.path[1:], os.devnull]
        self._computers = {scratch, Path(__file__).parents[2], *map(Path, pythons)}

    def holds(self, file: str) -> bool:
        """Whether a module is on the drive, and not part of a Python that is kept there."""
        homes = (at for at in Path(file).parents if at == self.folder or at in self._computers)
        return next(homes, None) == self.folder

    def locate(self, path: str) -> str:
        """The computer's name for a path. Call this with the routes set aside."""
        if self._writes == "computer":
            return path
        real = Path(os.path.abspath(re.sub("^/+", "/", path)))
        is_board = self._writes == "drive"
        if real.is_relative_to(self.folder):
            names = real.relative_to(self.folder).parts
        elif self._computers.intersection([real, *real.parents]):
            return path
        elif path.startswith("/"):
            names = real.parts[1:]
        elif is_board and not Path(path).drive and Path.cwd().is_relative_to(self.folder):
            # On a board, ".." leads no higher than "/".
            names = Path(posixpath.normpath(posixpath.join(self.current_folder(), path))).parts[1:]
        else:
            return path
        found = self.folder
        for name in names:
            found = _in_any_case(found, name)
        return str(found) if found != real and (is_board or os.path.lexists(found)) else path

    def current_folder(self) -> str:
        """What ``os.getcwd()`` gives. Call this with the routes set aside."""
        here = Path.cwd()
        if self._writes == "drive" and here.is_relative_to(self.folder):
            return "/" + "/".join(here.relative_to(self.folder).parts)
        # A shell would take "/" for the whole computer, but a board's program expects the slash.
        return str(here) + os.sep * (self._writes is None and here == self.folder)


def _in_any_case(folder: Path, name: str) -> Path:
    if not os.path.lexists(folder / name) and os.path.isdir(folder) and os.access(folder, os.R_OK):
        name = min((own for own in os.listdir(folder) if own.lower() == name.lower()), default=name)
    return folder / name
