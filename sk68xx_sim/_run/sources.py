# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the source of running code says about the paths that it means."""

from __future__ import annotations

import ast
import linecache
import warnings
from functools import cache
from types import FrameType

from .origins import callers, is_commands, is_pythons, package_of

# Programs for a computer commonly import one of these. A board has none built in.
_COMPUTER_MODULES = """
argparse configparser csv glob logging os.path pathlib shutil signal socket sqlite3 subprocess
tempfile threading
"""
_BOARD_OS = """
chdir getcwd getenv listdir mkdir remove rename rmdir sep stat statvfs sync uname unlink
urandom utime
"""
# A board has only OSError, so none of these can catch its faults with a file.
_OTHER_ERRORS = """
FileExistsError FileNotFoundError ImportError IndexError KeyboardInterrupt KeyError PermissionError
RuntimeError SystemExit TypeError ValueError
"""


@cache
def _tree(filename: str) -> ast.Module | None:
    source = "".join(linecache.getlines(filename))
    try:
        with warnings.catch_warnings():  # they were given when it was compiled
            warnings.simplefilter("ignore")
            return ast.parse(source) if source else None
    except SyntaxError:
        return None


@cache
def computer_modules(filename: str) -> frozenset[str]:
    """Those that a file always imports: not in a ``try``, an ``if`` or a function."""
    names: set[str | None] = set()
    for statement in getattr(_tree(filename), "body", ()):
        if isinstance(statement, ast.Import):
            names.update(alias.name for alias in statement.names)
        elif isinstance(statement, ast.ImportFrom) and not statement.level:
            names.add(statement.module)
    return frozenset(name for name in _COMPUTER_MODULES.split() if name in names)


@cache
def mentions_computer(filename: str) -> bool:
    """Whether any line uses one of those modules, or a part of ``os`` that a board lacks."""
    modules: set[str] = set()
    parts_of_os: set[str] = set()
    for node in ast.walk(_tree(filename) or ast.Pass()):
        if isinstance(node, ast.Import):
            modules.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            modules.add(node.module or "")
            parts_of_os.update(alias.name for alias in node.names if node.module == "os")
        elif isinstance(node, ast.Attribute) and getattr(node.value, "id", None) == "os":
            parts_of_os.add(node.attr)
    return bool(modules & set(_COMPUTER_MODULES.split()) or parts_of_os - set(_BOARD_OS.split()))


def _may_catch(handler: ast.ExceptHandler) -> bool:
    kinds = handler.type.elts if isinstance(handler.type, ast.Tuple) else [handler.type]
    return any(getattr(kind, "id", None) not in _OTHER_ERRORS.split() for kind in kinds)


@cache
def _is_guarded(filename: str, line: int) -> bool:
    tree = _tree(filename)
    return tree is None or any(
        isinstance(node, ast.Try)
        and node.body[0].lineno <= line <= (node.body[-1].end_lineno or line)
        and any(map(_may_catch, node.handlers))
        for node in ast.walk(tree)
    )


def may_catch_errors(frame: FrameType) -> bool:
    """Whether a board could carry on after an OSError here. If in doubt, it could."""
    for caller in callers(frame):
        if package_of(caller) == "asyncio":  # whoever awaits the task may catch it
            return True
        if is_pythons(caller) or is_commands(caller):
            continue
        if _is_guarded(caller.f_code.co_filename, caller.f_lineno):
            return True
        if package_of(caller) == "__main__" and caller.f_code.co_name == "<module>":
            break
    return False
