# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder, which stands for a board's drive."""

from __future__ import annotations

import builtins
import io
import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import partial, update_wrapper
from itertools import takewhile
from pathlib import Path
from types import FrameType
from typing import Any

from .._messages import printable
from . import sources
from .origins import callers, is_commands, is_installed, is_pythons, package_of
from .paths import Paths, Use

# The functions of a board's ``os`` that take paths, and what they do with each.
_USES = {
    "listdir": [Use.LOOK],
    "mkdir": [Use.MAKE_FOLDER],
    "remove": [Use.DELETE],
    "rename": [Use.DELETE, Use.WRITE],
    "rmdir": [Use.DELETE],
    "scandir": [Use.LOOK],  # not on a board, but os.walk() must see what listdir() sees
    "stat": [Use.LOOK],
    "statvfs": [Use.LOOK],
    "unlink": [Use.DELETE],
    "utime": [Use.WRITE],
}
_is_set_aside = ContextVar("is_set_aside", default=False)


class Drive:
    def __init__(self, script: Path) -> None:
        self.script = script.absolute()
        self._script_name = printable(script)  # as it is compiled
        self._folder = script.resolve().parent if script.is_file() else Path.cwd()  # or a pipe
        self._library = self._folder / "lib"
        self._modules = {
            entry.stem for place in (self._folder, self._library) for entry in place.glob("*.*py")
        } | {entry.name for entry in self._library.glob("*")}
        self._paths = Paths(self._folder)

    def mount(self) -> None:
        """Let imports and paths lead here for good, as ``atexit`` runs the script's code last."""
        # Installed libraries come before lib/, whose copies may be meant for a board.
        sys.path[:] = [str(self._folder), *sys.path, str(self._library)]
        sys.dont_write_bytecode = True
        for name, uses in _USES.items():
            if hasattr(os, name):
                setattr(os, name, _Routed(getattr(os, name), partial(self._call, uses)))
        builtins.open = io.open = _Routed(open, self._open)
        os.chdir = _Routed(os.chdir, self._chdir)
        os.getcwd = _Routed(os.getcwd, self._getcwd)

    @contextmanager
    def set_aside(self) -> Iterator[None]:
        """Meanwhile the command's own paths, and its libraries', are the computer's."""
        token = _is_set_aside.set(True)
        try:
            yield
        finally:
            _is_set_aside.reset(token)

    def enter(self) -> None:
        with self.set_aside():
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

    def _files(self, caller: FrameType) -> list[str]:
        """Those whose source says what a path means."""
        if is_commands(caller):  # as when atexit calls os.remove itself
            return [self._script_name]
        return [self._script_name, caller.f_code.co_filename]

    def _is_for_board(self, caller: FrameType) -> bool:
        """Python's ``pathlib`` or ``shutil`` may be standing in for a board's copy in ``lib``."""
        if is_pythons(caller):
            return package_of(caller) in self._modules
        return all(sources.computer_modules(file) <= self._modules for file in self._files(caller))

    def _is_exempt(self, caller: FrameType) -> bool:
        """Even while the drive is set aside, the collector may run a task's ``finally``."""
        inner = takewhile(lambda frame: not is_commands(frame), callers(caller))
        return _is_set_aside.get() and not any(map(self.is_programs, inner))

    def _locate(self, path: Any, use: Use, caller: FrameType) -> Any:
        is_name = isinstance(path, (str, bytes))
        is_boards_path = isinstance(path, os.PathLike) and "pathlib" in self._modules
        if not (is_name or is_boards_path) or self._is_exempt(caller):
            return path
        with self.set_aside():  # to read the caller's source
            if self._is_for_board(caller):
                may_catch_errors = partial(sources.may_catch_errors, caller)
                return self._paths.for_board(os.fsdecode(path), use, may_catch_errors)
        if isinstance(path, str) and package_of(caller) != "tempfile":
            return self._paths.for_computer(path)
        return path

    def _call(
        self, uses: list[Use], real: Callable[..., Any], caller: FrameType, *args: Any, **named: Any
    ) -> Any:
        if any(named.get(name) is not None for name in ("dir_fd", "src_dir_fd", "dst_dir_fd")):
            return real(*args, **named)
        paths = [self._locate(path, use, caller) for path, use in zip(args, uses)]
        return real(*paths, *args[len(paths) :], **named)

    def _open(
        self,
        real: Callable[..., Any],
        caller: FrameType,
        file: Any,
        mode: str = "r",
        *args: Any,
        **named: Any,
    ) -> Any:
        use = Use.WRITE if set(mode) & set("wax+") else Use.READ
        return real(self._locate(file, use, caller), mode, *args, **named)

    def _chdir(self, real: Callable[[Any], None], caller: FrameType, path: Any) -> None:
        folder = self._locate(path, Use.LOOK, caller)
        real(folder)
        if isinstance(folder, str) and folder.startswith("/"):
            self._paths.note_entry(folder)

    def _getcwd(self, real: Callable[[], str], caller: FrameType) -> str:
        if is_pythons(caller) or self._is_exempt(caller):
            return real()
        with self.set_aside():
            if not self._is_for_board(caller):
                return real()
            # A shell or os.walk() would take a board's "/" for the whole computer.
            if any(map(sources.mentions_computer, self._files(caller))):
                return real() + "/" * (self._paths.current_folder() == "/")
        return self._paths.current_folder()


class _Routed:
    """Takes a built-in function's place. Like one, it does not become a method in a class."""

    def __init__(self, real: Callable[..., Any], route: Callable[..., Any]) -> None:
        update_wrapper(self, real)
        self._route = partial(route, real)

    def __call__(self, *args: Any, **named: Any) -> Any:
        return self._route(sys._getframe().f_back or sys._getframe(), *args, **named)
