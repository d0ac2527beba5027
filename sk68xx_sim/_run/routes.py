# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Sends the paths that Python's file functions are given through the drive."""

from __future__ import annotations

import builtins
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial, update_wrapper
from typing import Any

from .drive import Drive

_WITH_ONE_PATH = """
access chdir chflags chmod chown getxattr lchown listdir listxattr lstat mkdir mkfifo mknod open
readlink remove removexattr rmdir scandir setxattr stat statvfs truncate unlink utime
"""
_PATHS = dict.fromkeys(_WITH_ONE_PATH.split(), "path")  # the parameters that are paths
_PATHS |= dict.fromkeys(("link", "rename", "replace", "symlink"), "src dst")
_UNAUDITED = ("mkfifo", "mknod")

_is_set_aside = ContextVar("is_set_aside", default=False)
_opened: dict[int, str] = {}  # the path of each descriptor from os.open()


@contextmanager
def set_aside() -> Iterator[None]:
    """Meanwhile this thread's paths are the computer's."""
    token = _is_set_aside.set(True)
    try:
        yield
    finally:
        _is_set_aside.reset(token)


def install(drive: Drive) -> None:
    """For good, as ``atexit`` runs the script's code last."""

    def routed(real: Callable[..., Any], parameters: str) -> Any:
        # Like a built-in function, a partial does not become a method in a class.
        return update_wrapper(partial(_call, drive, real, parameters.split()), real)

    def getcwd(real: Callable[[], str] = os.getcwd) -> str:
        if _is_set_aside.get():
            return real()
        with set_aside():
            return drive.current_folder()

    for name in _PATHS.keys() & vars(os):
        setattr(os, name, routed(getattr(os, name), _PATHS[name]))
    builtins.open = io.open = routed(open, "file")
    os.getcwd = getcwd
    # In some versions of Python these hold the real functions, so the script imports them anew.
    for name in [name for name in sys.modules if name.partition(".")[0] in ("glob", "pathlib")]:
        del sys.modules[name]


def _call(
    drive: Drive, real: Callable[..., Any], parameters: list[str], /, *args: Any, **named: Any
) -> Any:
    if _is_set_aside.get():
        return real(*args, **named)
    given = [*args, *(named.pop(name) for name in parameters[len(args) :] if name in named)]
    with set_aside():
        for place, (name, path) in enumerate(zip(parameters, given)):
            is_target = (real.__name__, name) == ("symlink", "src")  # which stays as it is written
            if isinstance(path, (str, bytes, os.PathLike)) and not is_target:
                # The guard is told only the path, so that must include where it starts from.
                start = named.pop(f"{name}_dir_fd", None) or named.pop("dir_fd", None)
                given[place] = _located(drive, path, start)
    if real.__name__ in _UNAUDITED:
        sys.audit(f"os.{real.__name__}", *given)
    result = real(*given, **named)
    if real.__name__ == "open" and isinstance(result, int):
        with set_aside():
            _opened[result] = os.path.realpath(os.fsdecode(given[0]))
    return result


def _located(drive: Drive, path: str | bytes | os.PathLike[str], start: int | None) -> object:
    if start is not None:
        return os.path.join(_opened.get(start, f"/dev/fd/{start}"), os.fsdecode(path))
    found = drive.locate(os.fsdecode(path))
    return os.fsencode(found) if isinstance(os.fspath(path), bytes) else found
