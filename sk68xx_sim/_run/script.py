# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Reads and runs the user's script."""

from __future__ import annotations

import ast
import io
import linecache
import os
import random
import sys
import traceback
from contextlib import closing
from functools import partial
from pathlib import Path
from types import CodeType, ModuleType

from .._messages import UnusableInput, printable, say
from . import event_loop, hardware, imports, missing
from .clock import Clock, Stop
from .drive import Drive
from .hardware import alarm, atexit

MAX_SCRIPT_BYTES = 1_000_000
_HALT = "__sk68xx_halt__"


def read(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            source = file.read(MAX_SCRIPT_BYTES + 1)
    except OSError as error:
        raise UnusableInput(f"cannot read {path}: {error.strerror}; give a .py file") from None
    if len(source) > MAX_SCRIPT_BYTES:
        raise UnusableInput(f"{path} is over the limit of 1 MB: give the program's .py file")
    if b"\0" in source:
        cure = "give Python source saved as UTF-8; a board cannot read UTF-16 either"
        raise UnusableInput(f"{path} is not UTF-8 text: {cure}")
    return source


class _HaltAtEmptyLoops(ast.NodeTransformer):
    """``while True: pass`` keeps a board's pixels lit. It calls nothing that could end it."""

    def visit_While(self, node: ast.While) -> ast.AST:
        forever = isinstance(node.test, ast.Constant) and node.test.value
        if forever and all(ast.unparse(step) in ("pass", "continue", "...") for step in node.body):
            call = ast.Call(ast.Name(_HALT, ast.Load()), [], [])
            node.body = [ast.copy_location(ast.Expr(call), node)]
        return self.generic_visit(node)


def _halt(clock: Clock) -> None:
    if not clock.threads.are_several:
        clock.stop("the script only waits")
    clock.sleep(1)


def _boot(code: CodeType, drive: Drive, clock: Clock) -> tuple[alarm.Alarm, ...] | None:
    """Run the script once. If it asks for a deep sleep, return the alarms that end it."""
    module = sys.modules["__main__"] = ModuleType("__main__")
    module.__file__ = str(drive.script)
    vars(module)[_HALT] = partial(_halt, clock)
    os.chdir(drive.folder)
    try:
        with closing(event_loop.start(clock)):
            exec(code, vars(module))
        clock.threads.join()
    except alarm.DeepSleepRequest as request:
        return request.args
    return None


def _play(code: CodeType, drive: Drive, clock: Clock) -> None:
    our_modules = set(sys.modules)
    while (alarms := _boot(code, drive, clock)) is not None:
        atexit._run_exitfuncs()
        hardware.power_down()
        imports.unload(drive, sys.modules.keys() - our_modules)
        if not alarms:
            clock.stop("the script sleeps until it is reset")
        alarm.light_sleep_until_alarms(*alarms)


def execute(path: Path, source: bytes, drive: Drive, clock: Clock) -> BaseException | None:
    """Run the script, and return what it raised, unless that is a good end."""
    random.seed(0)
    # Warnings and the script's own tracebacks print this name too.
    name = printable(path)
    lines = io.TextIOWrapper(io.BytesIO(source), "utf-8-sig", "replace").readlines()
    linecache.cache[name] = (len(source), None, lines, name)
    try:
        tree = ast.fix_missing_locations(_HaltAtEmptyLoops().visit(ast.parse(source, name)))
        _play(compile(tree, name, "exec", dont_inherit=True), drive, clock)
    except (Stop, KeyboardInterrupt):
        pass
    except SystemExit as error:
        return error if error.code else None
    except BaseException as error:
        return error
    return None


def report(error: BaseException) -> None:
    if isinstance(error, SystemExit):
        say(f"The script exited with {error.code!r}", sys.stderr)
        return
    trace = traceback.TracebackException.from_exception(error)
    # Leave out the frames of this command, above the script's and below them.
    trace.stack[:] = [
        frame
        for frame in trace.stack
        if Path(__file__).parent not in Path(frame.filename).parents
        and frame.filename != ast.__file__
    ]
    if explanation := missing.explain(error):
        script = trace.stack[0]
        say(f"{script.filename}, line {script.lineno}: {explanation}", sys.stderr)
    else:
        for row in "".join(trace.format()).rstrip("\n").split("\n"):
            print(printable(row.expandtabs()), file=sys.stderr)
