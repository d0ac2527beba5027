# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Decides whether a path leads to the drive or to the computer.

A board's ``/media/log.txt`` and a Pi's ``/tmp/log.txt`` look alike. What differs is that a board's
program has the folder on its drive, or else looks for it and is ready not to find it.
"""

from __future__ import annotations

import errno
import os
import posixpath
from collections.abc import Callable
from enum import Enum, auto
from os import getcwd, lstat, mkdir
from pathlib import Path
from stat import S_ISREG

# The functions above were imported before the drive replaced them, so they see the computer.

_CURE = "Not on the program's drive. For the computer's own file, use a pathlib.Path"


class Use(Enum):
    READ = auto()
    WRITE = auto()
    DELETE = auto()
    LOOK = auto()  # at a file or a folder
    MAKE_FOLDER = auto()


def _mode(path: str) -> int:
    """The kind of file, or 0 if there is none."""
    try:
        return lstat(path).st_mode
    except (OSError, ValueError):
        return 0


def _is_within(path: str, folder: str) -> bool:
    return f"{path}/".startswith(f"{folder.rstrip('/')}/")


def _tidy(path: str) -> str:
    """As on a board, ``..`` leads no higher than ``/``."""
    return posixpath.normpath(f"/{path.lstrip('/')}")


def _is_personal(folder: str) -> bool:
    """A board may well have a /data or a /media too, but no /home/pi."""
    return folder.count("/") > 1


def _real_folder() -> str:
    return getcwd().replace(os.sep, "/")


class Paths:
    def __init__(self, folder: Path) -> None:
        self._folder = folder.as_posix()
        home = _tidy(os.path.expanduser("~"))
        self._home = home if _is_personal(home) else "/root"
        self._sought: set[str] = set()  # folders that the program was ready not to find
        self._written: set[str] = set()  # files of the computer
        self._entered: dict[str, str] = {}

    def note_entry(self, folder: str) -> None:
        """After ``chdir`` through a link, ``..`` must lead back the same way."""
        self._entered = {_real_folder(): folder}

    def _current(self) -> str:
        return self._entered.get(_real_folder(), _real_folder())

    def current_folder(self) -> str:
        """As a board names it, unless the program has gone to one of the computer's."""
        full = self._current()
        return _tidy(full.removeprefix(self._folder)) if _is_within(full, self._folder) else full

    def for_computer(self, path: str) -> str:
        """For code that is written for a computer, a path leads to where more of it is found."""
        if not path.startswith("/") or self._is_found_on_computer(_tidy(path)):
            return path
        return self._on_drive(_tidy(path))

    def for_board(self, path: str, use: Use, may_catch_errors: Callable[[], bool]) -> str:
        """For code that a board could run, the drive comes first."""
        if os.path.splitdrive(path)[0]:  # as in C:
            return path
        full = _tidy(posixpath.join(self.current_folder(), path.replace(os.sep, "/")))
        if not path.startswith("/") and _is_within(self._current(), self._folder):
            is_beside = use is Use.READ and not _mode(self._on_drive(full))
            return path if is_beside else self._on_drive(full)
        is_computers = self._is_computers(full, use, may_catch_errors)
        return full if is_computers else self._on_drive(full)

    def _on_drive(self, path: str) -> str:
        return self._folder + path

    def _is_found_on_computer(self, path: str) -> bool:
        """Whether the computer has more of this path than the drive has."""
        while not _mode(self._on_drive(path)):
            if _mode(path):
                return path != "/"
            path = posixpath.dirname(path)
        return False

    def _is_computers(self, path: str, use: Use, may_catch_errors: Callable[[], bool]) -> bool:
        """Only a file at home, a file to read, or a call that would end a board's program."""
        parent = posixpath.dirname(path)
        if _mode(self._on_drive(parent)) or not self._is_found_on_computer(path):
            return False
        if path in self._written or (_is_within(path, self._folder) and _is_personal(self._folder)):
            return True
        is_file = use in (Use.READ, Use.WRITE) or S_ISREG(_mode(path))
        folder = parent if is_file else path
        is_sought = any(_is_within(folder, sought) for sought in self._sought)
        is_at_home = _is_within(parent, self._home) and not _mode(self._on_drive(self._home))
        if is_file and is_at_home and not is_sought:
            return True
        is_caught = may_catch_errors()
        if is_caught:
            self._sought.add(folder)
        if use is Use.READ:
            return True
        if use is Use.DELETE or (use is Use.WRITE and is_caught):
            raise OSError(errno.ENOENT, _CURE, path)
        if use is Use.LOOK:
            return not (is_caught or is_sought)
        if is_caught or is_sought:
            self._make_folders(parent)
            return False
        self._written.add(path)
        return True

    def _make_folders(self, path: str) -> None:
        if not _mode(self._on_drive(path)):
            self._make_folders(posixpath.dirname(path))
            mkdir(self._on_drive(path))
