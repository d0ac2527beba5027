# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the level at which a picture's light uses up a budget.

That level follows from the picture alone, so a higher ``brightness`` cannot move it.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer, Bytes
    from .interfaces import Lit, Share
    from .response import Response

_AIM, _ENOUGH = 0.99, 0.97  # of the budget: a try aims at the first, and the second will do
_GUESSES = 3  # after these, each try halves the gap
_FINEST = 0.5 / 65536  # nearer levels have the same scales


def fit(
    light: "Lit",
    responses: "Sequence[Response]",
    shares: "Sequence[Share]",
    wanted: float,
    marks: "bytes | None",
    room: "Buffer",
) -> "tuple[float, Bytes | None]":
    """The highest level that fits, up to ``wanted``, and its frames if they are made already."""
    low, level, high = _estimates(light, responses, shares, marks is not None)
    if wanted <= low:
        return wanted, None
    length = responses[-1].stop
    if marks and wanted < level * _ENOUGH:  # dithering is right on average, so this seldom fails
        frames = light.round(wanted, marks, room)
        if _loads(shares, frames, length)[1] < _ENOUGH:
            return wanted, frames
    level = 1 if level > _AIM else max(level * _AIM, low)
    tries = 0
    while True:  # rounding can go either way, so each try is measured
        frames = light.round(level, marks, room)
        least, most = _loads(shares, frames, length)
        if most > 1:
            high = level
        else:
            low = level
        is_close = high - low <= max(low / (128 if marks else 32), _FINEST)
        if wanted <= low or _ENOUGH <= least <= most <= 1 or is_close:
            break
        tries += 1
        level = level * _AIM / most if most and tries < _GUESSES else 0
        level = min(level if low < level < high else (low + high) / 2, 1)
    low = min(low, wanted)
    return low, frames if low == level else None


def _estimates(
    light: "Lit", responses: "Sequence[Response]", shares: "Sequence[Share]", is_dithered: bool
) -> "tuple[float, float, float]":
    """A level that surely fits, the one that would fit with no rounding, and one that cannot."""
    steps = 1.02 if is_dithered else 0.52  # the most that rounding moves a byte
    low = exact = high = 2.0
    for supply, start, stop in shares:
        full_ma = rounding_ma = 0.0
        for response in responses:
            first, last = max(start, response.start), min(stop, response.stop)
            if first < last:
                sums = light.add_up(response, first, last)
                for lane, max_ma in enumerate(response.max_ma):
                    full_ma += sums[lane] * response.gains[lane] * max_ma / (255 * 256)
                    rounding_ma += (last - first) // len(sums) * steps * max_ma / 255
        if full_ma:
            low = min(low, (supply.spare_ma - rounding_ma) / full_ma)
            exact = min(exact, supply.spare_ma / full_ma)
            high = min(high, (supply.spare_ma + rounding_ma) / full_ma)
    return max(low, 0), exact, high


def _loads(shares: "Sequence[Share]", frames: "Bytes", length: int) -> "tuple[float, float]":
    """How much of its tightest supply's budget the dimmest frame takes, and the brightest."""
    view, loads = memoryview(frames), []
    # A comprehension is one more call, and CircuitPython 9 has little stack left here.
    for at in range(0, len(frames), length):
        load = 0.0
        for supply, start, stop in shares:
            drawn = supply.current(view[at + start : at + stop])
            load = max(load, drawn / (supply.spare_ma + 1e-9))
        loads.append(load)
    return min(loads), max(loads)
