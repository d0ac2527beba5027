# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Puts a run together."""

from __future__ import annotations

import atexit
import os
import shutil
import signal
import sys
import tempfile
from argparse import Namespace
from functools import partial
from pathlib import Path
from unittest.mock import patch

from .._drawing.text import is_colour_terminal
from .._messages import say, width_of
from . import (
    dates,
    event_loop,
    files,
    grids,
    guard,
    hardware,
    imports,
    routes,
    script,
    senders,
    settings,
    summary,
)
from .clock import Clock
from .console import Console
from .cues import Cue
from .drive import Drive
from .ending import Ending
from .panel import Panel
from .recording import Recording
from .views import TerminalView, TextView
from .wiring import Wiring

DEFAULT_FRAMES = 10_000  # where nobody watches, an endless script must still end
_MOST_FRAMES_WITH_CUES = 200_000


def _limit_frames(wiring: Wiring, cues: list[Cue]) -> None:
    """Count from the last cue, which a loop with no sleep would otherwise never reach."""

    def count_from_here() -> None:
        wiring.last_frame = min(wiring.count + DEFAULT_FRAMES, _MOST_FRAMES_WITH_CUES)

    wiring.last_frame = _MOST_FRAMES_WITH_CUES
    wiring.clock.at(max((cue.time_ns for cue in cues), default=0), count_from_here)


def run(arguments: Namespace, source: bytes) -> int:
    paths = files.planned(arguments)
    scratch = Path(tempfile.mkdtemp(prefix="sk68xx-")).resolve()
    tempfile.tempdir = str(scratch)
    remove_scratch = guard.lifted()(partial(shutil.rmtree, scratch, ignore_errors=True))
    atexit.register(remove_scratch)  # first, so that it comes after the script's own calls
    drive = Drive(arguments.script, arguments.writes, scratch)
    settings.install(drive)
    watched = sys.stdout.isatty() and not paths
    clock = Clock(paced=watched)
    wiring = Wiring(
        clock,
        part=arguments.part,
        last_frame=arguments.frames,
        recording=bool(paths),
        shape=arguments.layout,
    )
    if not (arguments.frames or watched):
        _limit_frames(wiring, arguments.input)
    panel = Panel(clock, arguments.input)
    senders.learn_of_strips(wiring)
    hardware.install(wiring, panel)
    senders.learn_of_small_strips(wiring)
    view = (TerminalView if is_colour_terminal(sys.stdout) else TextView)(
        wiring, panel, has_keys=watched and os.isatty(0)
    )
    console = Console(view, panel) if watched else None

    def report(error: BaseException | None) -> int:
        clock.close()
        patch.stopall()
        if console:
            console.release()
        if isinstance(error, BrokenPipeError):
            raise error
        strips = wiring.strips
        try:
            view.close()
        finally:
            if error is not None:
                script.report(error)
            saved = files.save(Recording(strips, clock.now_ns), paths) if strips and paths else []
        if strips or error is None:
            print(*summary.rows(wiring, panel, width_of(sys.stdout)), *saved, sep="\n", flush=True)
        if error is None:
            panel.check_cues()
        return int(error is not None or (bool(paths) and not strips))

    ending = Ending(report, remove_scratch)

    def interrupt(*_: object) -> None:
        if ending.is_reporting:  # an impatient second Ctrl-C must lose nothing
            return
        if clock.is_over:
            ending.abandon()
        clock.stop("interrupted")

    clock.abandon = ending.abandon
    requests = [signal.SIGINT, signal.SIGTERM]
    if watched and sys.platform != "win32":  # these too would leave the terminal without its echo
        requests += [signal.SIGHUP, signal.SIGQUIT]
    for request in requests:
        signal.signal(request, interrupt)
    if console:
        clock.on_tick = console.tick
    if not paths:
        view.follow()
    elif sys.stdout.isatty():
        say("Recording. Ctrl-C stops, and saves what there is", sys.stdout)
    sys.argv = [str(drive.script), *arguments.script_arguments]
    imports.install(drive)
    routes.install(drive)
    guard.install(arguments.writes, drive.folder, scratch)
    clock.threads.install(drive)
    dates.install(clock)
    event_loop.install(clock)
    grids.learn_of_grids(wiring)
    return ending.finish(script.execute(arguments.script, source, drive, clock))
