# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The files that a run saves: checked before it starts, and written whole or not at all."""

from __future__ import annotations

import gc
import os
from argparse import Namespace
from importlib import import_module
from pathlib import Path

from .._messages import UnusableInput, printable, require
from .recording import Recording
from .routes import set_aside

_NEEDS = {"png": ("matplotlib", "numpy"), "gif": ("PIL",), "vcd": ("vcd",)}


def _is_same(one: Path, other: Path) -> bool:
    return one == other or (one.exists() and other.exists() and one.samefile(other))


def planned(arguments: Namespace) -> dict[str, Path]:
    """Where each kind of file goes. The paths are absolute, as the script may change folder."""
    paths: dict[str, Path] = {}
    for kind, modules in _NEEDS.items():
        given = getattr(arguments, kind)
        if given is None:
            continue
        require(f"--{kind}", *modules)
        path = Path(os.path.realpath(given))
        try:
            if path.suffix == ".py" or _is_same(path, arguments.script.resolve()):
                raise UnusableInput(
                    f"--{kind} {given} would overwrite a program: choose another name"
                )
            if any(_is_same(path, other) for other in paths.values()):
                raise UnusableInput(f"{given} is named twice: give each output its own file")
            if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
                raise UnusableInput(
                    f"{given} is not a file that can be written: choose another name"
                )
            if not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
                raise UnusableInput(
                    f"cannot write in {given.parent}: make that folder, or choose another"
                )
        except OSError as error:
            raise UnusableInput(f"cannot write {given}: {error.strerror}") from None
        paths[kind] = path
    return paths


@set_aside()
def save(recording: Recording, paths: dict[str, Path]) -> list[str]:
    """Write every file, and return a line about each."""
    notes = []
    gc.freeze()  # or the collector could run the script's code while any file may change
    for kind, path in paths.items():
        draft = path.with_name(f".sk68xx-{os.getpid()}.{kind}")
        try:
            remark = import_module(f".{kind}", __package__).save(recording, draft)
            draft.replace(path)
        except OSError as error:
            raise UnusableInput(f"cannot write {path}: {error.strerror}") from None
        finally:
            draft.unlink(missing_ok=True)
        notes.append(printable(f"Saved {path.name} ({remark})"))
    gc.unfreeze()
    return notes
