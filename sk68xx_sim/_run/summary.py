# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What is said once a run is over."""

from .._messages import flow, plural
from .panel import Panel
from .wiring import Wiring


def rows(wiring: Wiring, panel: Panel, width: int) -> list[str]:
    notes = [
        [
            strip.title(),
            plural(strip.count, "frame"),
            *strip.rates(),
            f"estimated peak {strip.peak:.1f} mA",
        ]
        for strip in wiring.strips
    ]
    if len(wiring.wired_strips) > 1:
        notes.append([f"All strips together: estimated peak {wiring.peak:.1f} mA"])
    if panel.controls:
        first, *others = (f"{control.name} ({control.kind})" for control in panel.controls)
        notes.append([f"Inputs: {first}", *others])
        if not panel.was_worked:
            example = f"--input {next(iter(panel.controls)).example_cue()}"
            notes.append([f"None was worked: {example} does so after a second"])
    if wiring.clock.stopped:
        notes.append([f"Stopped: {wiring.clock.stopped}"])
    if late := panel.late_cues():
        notes.append(
            [f"The run ended at {wiring.clock.now_ns / 1e9:.3f} s, before --input {late[0].text}"]
        )
    if not wiring.strips:
        needs_show = not getattr(wiring.newest_owner, "auto_write", True)
        notes.append(["No frame was sent" + ": with auto_write=False, call show()" * needs_show])
    return [row for phrases in notes for row in flow(phrases, width)]
