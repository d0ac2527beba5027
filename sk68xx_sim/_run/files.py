# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The files that a run saves: checked before it starts, and written whole or not at all."""

from __future__ import annotations

import os
from argparse import Namespace
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

from .._messages import UnusableInput, printable, require
from .guard import lifted
from .recording import Recording

_NEEDS = {"png": ("matplotlib", "numpy"), "gif": ("PIL",), "vcd": ("vcd",)}
_FIRST_BYTES = {"png": b"\x89PNG", "gif": b"GIF8", "vcd": b"$"}


def _is_same(one: Path, other: Path) -> bool:
    return one == other or (one.exists() and other.exists() and one.samefile(other))


def _has_other_format(path: Path, kind: str) -> bool:
    """Its suffix tells, or else how it starts."""
    if path.suffix:
        return path.suffix.lower() != f".{kind}"
    with path.open("rb") as file:
        return file.read(len(_FIRST_BYTES[kind])) not in (b"", _FIRST_BYTES[kind])


def _fault(path: Path, kind: str, script: Path, others: Iterable[Path]) -> str | None:
    if path.suffix == ".py" or _is_same(path, script.resolve()):
        return "would overwrite a program: choose another name"
    if any(_is_same(path, other) for other in others):
        return "is named twice: give each output its own file"
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
        return "is not a file that can be written: choose another name"
    if path.exists() and _has_other_format(path, kind):
        return f"would overwrite a file of another kind: choose a name that ends in .{kind}"
    if not (path.parent.is_dir() and os.access(path.parent, os.W_OK)):
        return "is in a folder that cannot be written: make that folder, or choose another"
    return None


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
            if fault := _fault(path, kind, arguments.script, paths.values()):
                raise UnusableInput(f"--{kind} {given} {fault}")
        except OSError as error:
            raise UnusableInput(f"cannot write {given}: {error.strerror}") from None
        paths[kind] = path
    return paths


@lifted()
def save(recording: Recording, paths: dict[str, Path]) -> list[str]:
    """Write every file, and return a line about each. One that fails does not lose the others."""
    notes, faults = [], []
    for kind, path in paths.items():
        draft = path.with_name(f".sk68xx-{os.getpid()}.{kind}")
        try:
            remark = import_module(f".{kind}", __package__).save(recording, draft)
            draft.replace(path)
            notes.append(printable(f"Saved {path.name} ({remark})"))
        except OSError as error:
            faults.append(f"cannot write {path}: {error.strerror}")
        except MemoryError:
            faults.append(f"the computer ran out of memory for {path}: record less, with --frames")
        finally:
            draft.unlink(missing_ok=True)
    if faults:
        raise UnusableInput("; ".join(faults))
    return notes
