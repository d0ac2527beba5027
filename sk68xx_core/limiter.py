# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Keeps a frame within a supply's budget."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


class Supply:
    """A budget in mA for ``n`` pixels of a part."""

    def __init__(self, profile: "Any", n: int, milliamps: float) -> None:
        idle = n * profile.idle_ma
        # Written so that NaN fails too. The factor forgives the rounding of floats.
        if not milliamps >= idle * 0.999999:
            raise ValueError(f"The budget must cover the idle {idle:g} mA, not {milliamps}")
        self.profile = profile
        self.n = n
        self.milliamps = milliamps
        self.spare_ma = max(milliamps - idle, 0)  # for the dies

    def current(self, buffer: "Any", bpp: int) -> float:
        """The most that the dies draw for these bytes, in mA."""
        return self.profile.dies_ma(buffer, "max_ma", bpp)

    def limit(self, dim: "Any", level: int) -> int:
        """Return the highest level, up to ``level``, at which the bytes of ``dim(level)`` fit."""
        spare = self.spare_ma + 1e-9  # an exact fit is a fit
        colors = dim(256)
        bpp = 3 if len(colors) == 3 * self.n else 4
        step = self.current(colors, bpp) / 256  # what each level adds
        if step * level <= spare:
            return level
        # Dimming rounds each byte down, so the answer lies between these two.
        rounding = self.n * sum(self.profile.max_ma[:bpp]) / 255
        low, high = int(spare / step), int((spare + rounding) / step)
        if level <= high:
            if self.current(dim(level), bpp) <= spare:
                return level
            high = level - 1
        # Measuring is slow, so it ends within 1/32 of that level, unless 1/16 of the light is lost.
        drawn = step * low - rounding
        while low < high and (high - low > high / 32 or spare - drawn > spare / 16):
            middle = (low + high + 1) // 2
            measured = self.current(dim(middle), bpp)
            if measured <= spare:
                low, drawn = middle, measured
            else:
                high = middle - 1
        return low


def weighted_sum(buffer: "Any", byteorder: str, weights: "Any") -> float:
    """Add up a frame, with a weight for red, green, blue and any fourth die."""
    # sum() is fast, so it counts all bytes alike; only a die that weighs more is added up alone.
    least = min(weights)
    total: float = least * sum(buffer)
    for die in range(len(weights)):
        if weights[die] > least:
            drive = 0
            for place in range(byteorder.find("RGBW"[die]), len(buffer), len(weights)):
                drive += buffer[place]
            total += (weights[die] - least) * drive
    return total
