# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the level at which a picture's light uses up a budget.

That level follows from the picture alone, so a higher ``brightness`` cannot move it.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Buffer, Bytes, Limiter
    from .interfaces import Lit
    from .response import Response

    # The mA that each leaves for the dies, and its bytes' start and stop in each of its runs.
    Supplies = Sequence[tuple[float, Sequence[tuple[Response, int, int]]]]

_AIM, _ENOUGH = 0.99, 0.97  # of the budget: a try aims at the first, and the second will do
_GUESSES = 3  # after these, each try halves the gap
_GAP, _DITHERED_GAP = 1 / 32, 1 / 128  # of the level: the search ends when the gap is this small
_FINEST = 0.5 / 65536  # nearer levels have the same scales


def fit(
    light: "Lit",
    responses: "Sequence[Response]",
    limiter: "Limiter",
    wanted: float,
    marks: "bytes | None",
    room: "Buffer",
) -> "tuple[float, Bytes]":
    """The highest level that fits, up to ``wanted``, and its frames if they are made already."""
    length = responses[-1].stop
    supplies = _supplies(responses, limiter)
    low, exact, high = _estimates(light, supplies, marks is not None)
    if wanted <= low:
        return wanted, b""
    if marks and wanted < exact * _ENOUGH:  # dithering is right on average, so this seldom fails
        frames = light.round(wanted, marks, room)
        if _loads(light, supplies, frames, length)[1] < _ENOUGH:
            return wanted, frames
    level = 1 if exact > _AIM else max(exact * _AIM, low)
    tries = 0
    while True:  # rounding can go either way, so each try is measured
        frames = light.round(level, marks, room)
        least, most = _loads(light, supplies, frames, length)
        if most > 1:
            high = level
        else:
            low = level
        is_close = high - low <= max(low * (_DITHERED_GAP if marks else _GAP), _FINEST)
        if wanted <= low or _ENOUGH <= least <= most <= 1 or is_close:
            break
        tries += 1
        level = level * _AIM / most if most and tries < _GUESSES else 0
        level = min(level if low < level < high else (low + high) / 2, 1)
    low = min(low, wanted)
    return low, frames if low == level else b""


def _supplies(responses: "Sequence[Response]", limiter: "Limiter") -> "Supplies":
    supplies = []
    for supply, start, stop in getattr(limiter, "shares", [(limiter, 0, responses[-1].stop)]):
        pieces = []
        for response in responses:
            if start < response.stop and response.start < stop:
                pieces.append((response, max(start, response.start), min(stop, response.stop)))
        supplies.append((supply.spare_ma + 1e-9, pieces))  # an exact fit is a fit
    return supplies


def _estimates(
    light: "Lit", supplies: "Supplies", is_dithered: bool
) -> "tuple[float, float, float]":
    """A level that surely fits, the one that would fit with no rounding, and one that cannot."""
    steps = 1.02 if is_dithered else 0.52  # the most that rounding moves a byte, and a margin
    low = exact = high = 2.0  # above any level, for a picture that draws nothing
    for spare_ma, pieces in supplies:
        full_ma = rounding_ma = 0.0
        for response, start, stop in pieces:
            sums = light.add_up(response, start, stop)
            for total, gain, max_ma in zip(sums, response.gains, response.max_ma):
                full_ma += total * gain * max_ma / (255 * 256)
            rounding_ma += (stop - start) // len(sums) * sum(response.max_ma) * steps / 255
        if full_ma:
            low = min(low, (spare_ma - rounding_ma) / full_ma)
            exact = min(exact, spare_ma / full_ma)
            high = min(high, (spare_ma + rounding_ma) / full_ma)
    return max(low, 0), exact, high


def _loads(
    light: "Lit", supplies: "Supplies", frames: "Bytes", length: int
) -> "tuple[float, float]":
    """How much of its tightest supply's budget the dimmest frame takes, and the brightest."""
    view, loads = memoryview(frames), []
    for at in range(0, len(frames), length):
        load = 0.0
        for spare_ma, pieces in supplies:
            drawn = 0.0
            for response, start, stop in pieces:
                part = response.part
                drawn += light.measure(view[at + start : at + stop], part.byteorder, part.max_ma)
            load = max(load, drawn / 255 / spare_ma)
        loads.append(load)
    return min(loads), max(loads)
