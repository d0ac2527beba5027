# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Takes a strip's colours through its correction, its limits and its zones, and rounds once."""

from ..chain import runs_of
from ..platform import FLOAT_ERROR
from . import budget, ways
from .response import Response

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Literal

    from ..interfaces import Buffer, Bytes, Correction, Limiter, Output, Part
    from .interfaces import LookUp
    from .levels import Levels


class Dimmer:
    """The ``correction`` and ``dither`` of a strip or a chain, and the frames that follow."""

    def __init__(self, profile: "Part", n: int) -> None:
        self._profile = profile
        self.correction: "Correction | None" = None  # the last that was given to all runs
        self.dither: "bool | str" = False
        self._marks: "bytes | None" = None
        self._cycle: "bytearray | None" = None
        self._fast: "LookUp | Literal[False] | None" = None  # None until it is chosen
        responses: "list[Response]" = []
        for part, count in runs_of(profile, n * profile.bpp):
            responses.append(Response(part, count, responses[-1].stop if responses else 0, None))
        self._use(responses)

    def with_correction(
        self, correction: "Correction | None", run: "int | None"
    ) -> "Dimmer | None":
        """Give a correction to one run, or to all. If one refuses it, none changes."""
        if correction is not None:
            if not hasattr(correction, "for_part"):
                raise TypeError(f"correction must be a Correction or None, not {correction!r:.60}")
            part = self._profile if run is None else self.responses[run].part
            if correction.use_yellow and part.bpp == 3:
                raise ValueError(f"use_yellow needs a fourth die, and {part} has none")
        responses = list(self.responses)
        for number, old in enumerate(responses):
            if run is None or run == number:
                responses[number] = Response(old.part, old.count, old.start, correction)
        self._use(responses)
        if run is None:
            self.correction = correction
        return self._if_needed()

    def _if_needed(self) -> "Dimmer | None":
        """A strip with no correction and no dither is a plain one, and keeps no dimmer."""
        is_corrected = any([response.correction for response in self.responses])
        return self if is_corrected or self.dither else None

    def _use(self, responses: "list[Response]") -> None:
        self._plain = ways.plain(responses)  # made now, so that it can serve when memory is short
        self.responses = responses

    def with_dither(self, dither: "bool | str", output: "Output | None") -> "Dimmer | None":
        if not (type(dither) is bool or (isinstance(dither, str) and dither == "space")):
            raise ValueError(f'dither must be False, True or "space", not {dither!r:.60}')
        marks = cycle = None
        if dither:
            from .marks import marks_for

            length, count = self.responses[-1].stop, 1
            frames_in_cycle = getattr(output, "frames_in_cycle", None)
            if dither is True and frames_in_cycle:
                count = frames_in_cycle(self._profile, length)
            marks = marks_for(self.responses, count)
            cycle = bytearray(len(marks)) if count > 1 else None
        self._cycle = cycle
        self._marks = marks
        self.dither = dither
        return self._if_needed()

    def dim(
        self,
        colors: "Bytes",
        level: float,
        ceiling: float,
        limiter: "Limiter | None",
        zones: "Levels | None",
        room: "Buffer",
    ) -> "Buffer":
        """Return the frames to send, end to end, and leave the last of them in ``room``."""
        length = len(room)
        zones = zones if zones and zones.is_dimming else None
        responses = self.responses  # read once, since another thread may replace them
        if ceiling < 1:  # the highest drive stops at a whole step, which no rounding passes
            top = int(255 * ceiling * (1 + FLOAT_ERROR)) / 255
            level = min(level, top / (max([max(one.gains) for one in responses]) or 1))
        marks, cycle = self._marks, self._cycle or room
        frames: "Bytes" = b""
        for is_last_try in (False, True):  # a loop, as CircuitPython 9 has little stack for calls
            try:
                if self._fast is None and not is_last_try:  # the program has taken its RAM by now
                    self._fast = ways.fast(responses) or False
                light = (self._fast or self._plain)(responses, colors)
                if limiter:  # it counts as if no zone were dimmed
                    level, frames = budget.fit(light, responses, limiter, level, marks, cycle)
                if zones or not frames:
                    frames = light.round(level, marks, cycle, zones)
                break
            except MemoryError:
                self._fast = None  # that frees its RAM, and the plain way serves
                if is_last_try:
                    raise
        if len(frames) == length:
            room[:] = frames
            return room
        view = memoryview(frames)
        room[:] = view[-length:]
        are_alike = view[length:] == view[:-length]  # then one frame does for the whole cycle
        return room if are_alike else view
