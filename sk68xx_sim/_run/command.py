# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Puts a run together."""

from __future__ import annotations

import os
import signal
import sys
from argparse import Namespace
from contextlib import ExitStack

from .._messages import UnusableInput, plural
from . import files, hardware, script
from .clock import Clock
from .lines import Wiring
from .recording import Recording
from .views import TerminalView, TextView, is_colour_terminal

DEFAULT_FRAMES = 10_000  # where nobody watches, an endless script must still end


def _summary(wiring: Wiring) -> list[str]:
    notes = [
        f"{line.title()}, {plural(line.count, 'frame')}, {line.rates()}, "
        f"estimated peak {line.peak:.1f} mA"
        for line in wiring.lines.values()
    ]
    if wiring.clock.stopped:
        notes.append(f"Stopped: {wiring.clock.stopped}")
    return (
        notes if wiring.lines else [*notes, "No frame was sent: with auto_write=False, call show()"]
    )


def run(arguments: Namespace) -> int:
    if arguments.zigzag and not arguments.width:
        raise UnusableInput("--zigzag needs --width, the number of pixels in a row")
    source = script.read(arguments.script)
    paths = files.planned(arguments)
    watched = sys.stdout.isatty() and not paths
    clock = Clock(paced=watched)
    wiring = Wiring(
        clock,
        part=arguments.part,
        last_frame=arguments.frames or (None if watched else DEFAULT_FRAMES),
        recording=bool(paths),
        width=arguments.width,
        zigzag=arguments.zigzag,
    )
    hardware.install(wiring)
    view = (TerminalView if is_colour_terminal(sys.stdout) else TextView)(wiring, not paths)
    patches = ExitStack()

    def finish(error: BaseException | None) -> int:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # an impatient second Ctrl-C must lose nothing
        patches.close()
        if isinstance(error, BrokenPipeError):
            raise error
        lines = list(wiring.lines.values())
        try:
            view.close()
        finally:
            if error is not None:
                script.report(error)
            saved = files.save(Recording(lines, clock.now_ns), paths) if lines and paths else []
        if lines or error is None:
            print(*_summary(wiring), *saved, sep="\n", flush=True)
        return int(error is not None or (bool(paths) and not lines))

    def abandon() -> None:
        status = 2
        try:
            status = finish(None)
        except UnusableInput as error:
            status = error.report()
        finally:
            os._exit(status)  # the script catches everything, so there is no way back through it

    def interrupt(*_: object) -> None:
        if clock.stopped is not None:
            abandon()
        clock.stop("interrupted")

    clock.abandon = abandon
    for request in (signal.SIGINT, signal.SIGTERM):
        signal.signal(request, interrupt)
    return finish(script.execute(arguments.script, source, clock, patches))
