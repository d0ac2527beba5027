# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Dims a frame, and spreads the rounding. It loads when a strip is first given ``dither``.

Each pixel has a *mark* in each frame: a fraction of a step, which is added to its drives before
they are rounded down. The marks lie evenly between 0 and 1, so the bytes are right on average.
They never change, so a still picture stays still.
"""

from array import array
from math import frexp

from .chain.shares import runs_of
from .platform import FLOAT_ERROR, dim

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Sequence

    from .interfaces import Buffer, Limiter, Output, Part

_STEP = 65536  # a mark is counted in these parts of a step
# No mark is nearer to 0 or 1 than the fixed point can be out by, so a whole drive stays whole.
_MARGIN = _STEP // 100
# How far the mark moves from pixel to pixel, by the number of frames. The first is a golden ratio.
# The others are the best of a search for neighbours that differ, in each frame and over the cycle.
_STRIDES = {1: 25033, 2: 23563, 4: 25585, 8: 27688}
_FIRST_MARKS = (0, 4, 2, 6, 1, 5, 3, 7)  # of each frame, in eighths; each is far from the last

# A limited frame aims at the first share of its budget, and the second will do.
_AIM, _ENOUGH = 0.99, 0.97
_GUESSES, _TRIES = 3, 12


class Dither:
    """Makes a strip's frames: one, or a cycle of them for an output that can repeat it."""

    def __init__(
        self, mode: "bool | str", profile: "Part", n: int, output: "Output | None"
    ) -> None:
        if not (mode is True or (isinstance(mode, str) and mode == "space")):
            raise ValueError(f'dither must be False, True or "space", not {mode!r:.60}')
        self.mode: "bool | str" = mode
        runs = runs_of(profile, n * profile.bpp)
        length = sum([part.bpp * count for part, count in runs])
        frames_in_cycle = getattr(output, "frames_in_cycle", None)
        count = frames_in_cycle(profile, length) if frames_in_cycle and mode is True else 1
        middle = _STEP // count // 2  # so a lone pixel is rounded to the nearest
        self._marks = [
            _marks(runs, length, middle + eighths * _STEP // 8, _STRIDES[count])
            for eighths in _FIRST_MARKS[:count]
        ]
        self._cycle = bytearray(count * length) if count > 1 else None

    def dim(
        self,
        light: "Sequence[int]",
        is_deep: bool,
        level: float,
        ceiling: float,
        supply: "Limiter | None",
        room: "Buffer",
    ) -> "Buffer":
        """Return the frames to send, end to end, and leave the last of them in ``room``.

        :param is_deep: Whether the light is in 256ths of a step, or in whole steps.
        """
        length, cycle = len(room), self._cycle or room
        top = int(255 * min(ceiling, 1) * (1 + FLOAT_ERROR))

        def frames_at(level: float) -> memoryview:
            fraction, exponent = frexp(level)  # so even the dimmest level has 14 bits
            scale = int(fraction * 16384 + 0.5) * (1 if is_deep else 256)
            rest = memoryview(cycle)
            for marks in self._marks:
                _round(light, scale, 6 - exponent, marks, top, rest)
                rest = rest[length:]
            return memoryview(dim(cycle, 256, cycle))  # on a computer, a copy that nothing changes

        frames = _within_budget(frames_at, level, supply, length) if supply else frames_at(level)
        room[:] = frames[-length:]
        are_alike = frames[length:] == frames[:-length]
        return room if are_alike else frames


def _round(
    light: "Sequence[int]",
    scale: int,
    shift: int,
    marks: "Sequence[int]",
    top: int,
    frame: "Buffer",
) -> None:
    """Light times scale stays under 2**30, as a board needs. The shift leaves it in 65536ths."""
    for place in range(len(marks)):
        drive = (light[place] * scale >> shift) + marks[place] >> 16
        frame[place] = drive if drive < top else top


def _marks(runs: "Sequence[tuple[Part, int]]", length: int, mark: int, stride: int) -> "array[int]":
    """A mark for each byte of a frame. The dies of a pixel share one, which keeps their hue."""
    marks, start = array("H", bytes(2 * length)), 0
    for part, count in runs:
        for _ in range(count):
            own = min(max(mark, _MARGIN), _STEP - _MARGIN)
            for place in range(start, start + part.bpp):
                marks[place] = own
            start += part.bpp
            mark = (mark + stride) % _STEP
    return marks


def _within_budget(
    frames_at: "Callable[[float], memoryview]", level: float, supply: "Limiter", length: int
) -> memoryview:
    """The frames at ``level``, or else at a lower one that nearly uses up the budget."""
    low, high = 0.0, level  # the first fits, and the answer is never above the second
    for attempt in range(_TRIES):
        frames = frames_at(level)
        loads = _loads(supply, frames, length)
        worst = max(loads)
        if worst > 1:
            high = level
        elif min(loads) >= _ENOUGH or high - level <= high / 128:
            return frames
        else:
            low = level
        # Current follows the level closely, unless the budget is only a few steps.
        level = level * _AIM / worst if attempt < _GUESSES and worst else 0
        if not low < level < high:
            level = (low + high) / 2
    return frames_at(low)


def _loads(limiter: "Limiter", frames: memoryview, length: int) -> "list[float]":
    """The share of its budget that each frame takes from its tightest supply."""
    shares = getattr(limiter, "shares", None) or [(limiter, 0, length)]
    loads = []
    # A comprehension is one more call, and CircuitPython 9 has little stack left here.
    for at in range(0, len(frames), length):
        load = 0.0
        for supply, start, stop in shares:
            drawn = supply.current(frames[at + start : at + stop])
            load = max(load, drawn / (supply.spare_ma + 1e-9))
        loads.append(load)
    return loads
