# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The one place that decides whether a file may change. Python tells it of every attempt."""

from __future__ import annotations

import errno
import gc
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from .routes import set_aside

_WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC
# Python's audit events, and what each changes by its arguments in turn: a name in a folder, or
# else a file, to which a link may lead.
_CHANGES = {
    **dict.fromkeys(("os.mkdir", "os.mkfifo", "os.mknod", "os.remove", "os.rmdir"), "name"),
    **dict.fromkeys(("open", "os.truncate", "os.utime", "sqlite3.connect"), "file"),
    **dict.fromkeys(("os.chflags", "os.chmod", "os.chown"), "file"),
    **dict.fromkeys(("os.removexattr", "os.setxattr"), "file"),
    "os.rename": "name name",
    "os.link": "file name",
    "os.symlink": "- name",
    "socket.bind": "- name",
    "_winapi.CopyFile2": "- file",
}
_is_lifted = ContextVar("is_lifted", default=False)


@contextmanager
def lifted() -> Iterator[None]:
    """Meanwhile this thread may change the command's own files."""
    gc.freeze()  # or the collector could run the script's code meanwhile
    token = _is_lifted.set(True)
    try:
        with set_aside():
            yield
    finally:
        _is_lifted.reset(token)
        gc.unfreeze()


def install(writes: str | None, drive: Path, scratch: Path) -> None:
    """For good: Python lets nothing take an audit hook away."""
    if writes == "drive":
        cure = "only the program's folder can change without --writes computer"
        sys.addaudithook(partial(_audit, [scratch, drive], cure))
    elif writes is None:
        cure = "to let the program change files, add --writes drive or --writes computer"
        sys.addaudithook(partial(_audit, [scratch], cure))


def _audit(folders: list[Path], cure: str, event: str, args: tuple[Any, ...]) -> None:
    if event not in _CHANGES or _is_lifted.get() or _changes_no_path(event, args):
        return
    for kind, path in zip(_CHANGES[event].split(), args):
        if event == "sqlite3.connect" and os.fsdecode(path).startswith("file:"):
            path = unquote(urlsplit(os.fsdecode(path)).path)
        with set_aside():
            if kind != "-" and not _is_within(folders, kind, path):
                raise OSError(errno.EROFS, f"Read-only filesystem ({cure})", path)


def _changes_no_path(event: str, args: tuple[Any, ...]) -> object:
    if event in ("open", "os.truncate") and isinstance(args[0], int):
        return True  # a descriptor was judged when it was opened
    if event == "open":
        return not args[2] & _WRITING or args[0] == os.devnull
    if event == "sqlite3.connect":
        return re.match(
            r"$|(file:)?:memory:(\?|$)|file:.*[?&]mode=(ro|memory)", os.fsdecode(args[0])
        )
    return event == "socket.bind" and (isinstance(args[1], tuple) or args[1][:1] in ("\0", b"\0"))


def _is_within(folders: list[Path], kind: str, path: str | bytes | int) -> bool:
    if isinstance(path, int):
        return False  # there is no telling which file it is
    given = Path(os.fsdecode(path))
    real = Path(os.path.realpath(given.parent if kind == "name" else given))
    has_other_names = os.path.isfile(real) and real.stat().st_nlink > 1  # which may be anywhere
    return any(map(real.is_relative_to, folders)) and not has_other_names
