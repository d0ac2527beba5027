# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps a frame within a supply's budget. It loads when a strip is first given one."""

from . import is_between
from .platform import FLOAT_ERROR, dim

if False:  # for type checkers only; a board's compiler drops the block
    from .interfaces import Buffer, Bytes, Part


class Supply:
    """A budget in mA for ``n`` pixels of a part."""

    def __init__(self, profile: "Part", n: int, milliamps: float) -> None:
        idle = n * profile.idle_ma
        if not is_between(milliamps, idle * 0.999999):  # that forgives the rounding of floats
            cause = f"The budget must cover the idle {idle:g} mA, not {milliamps!r:.60}"
            raise ValueError(cause + ": give max_current a number of mA")
        self.profile = profile
        self.n = n
        self.milliamps = milliamps
        self.spare_ma = max(milliamps * (1 + FLOAT_ERROR) - idle, 0)  # for the dies

    def current(self, frame: "Bytes") -> float:
        """The most that the dies draw for a frame, in mA."""
        return self.profile.dies_ma(frame, "max_ma")

    def limit(self, colors: "Bytes", level: int, room: "Buffer") -> "tuple[int, Bytes]":
        """Return the highest level that fits, up to ``level``, and the colours dimmed to it."""
        spare = self.spare_ma + 1e-9  # an exact fit is a fit
        colors = dim(colors, 256, room)  # on a computer, a copy that nothing else can change
        step = self.current(colors) / 256  # what each level adds
        if step * level <= spare:
            return level, dim(colors, level, room)
        # Dimming rounds each byte down, so the answer lies between these two.
        rounding = self.n * sum(self.profile.max_ma) / 255
        low, high = int(spare / step), int((spare + rounding) / step)
        if level <= high:
            dimmed = dim(colors, level, room)
            if self.current(dimmed) <= spare:
                return level, dimmed
            high = level - 1
        # Measuring is slow, so it ends within 1/32 of that level, unless 1/16 of the light is lost.
        drawn = step * low - rounding
        middle = None
        while low < high and (high - low > high / 32 or spare - drawn > spare / 16):
            middle = (low + high + 1) // 2
            dimmed = dim(colors, middle, room)
            measured = self.current(dimmed)
            if measured <= spare:
                low, drawn = middle, measured
            else:
                high = middle - 1
        return low, dimmed if middle == low else dim(colors, low, room)
