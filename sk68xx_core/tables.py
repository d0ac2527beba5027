# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The stages that apply a correction to a frame, once ``sk68xx_color`` has worked out its gains.

They hand on whole steps or, when they are *deep*, 256ths of a step for dithering.
"""

from array import array

from .platform import FLOAT_ERROR, spread

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any

    from .interfaces import Bytes, Correction

_curves: "dict[float, list[float]]" = {}


def _curve(gamma: float) -> "list[float]":
    """The light of each value, from 0 to 1. The last is kept, for a knob that turns the white."""
    curve = _curves.get(gamma) or [(value / 255) ** gamma for value in range(256)]
    _curves.clear()
    _curves[gamma] = curve
    return curve


def _table(curve: "list[float]", gain: float, is_deep: bool) -> "bytes | array[int]":
    # The last factor keeps a board from rounding down what is exactly half way.
    top = 255 * gain * (256 if is_deep else 1) * (1 + FLOAT_ERROR)
    drives = [int(top * light + 0.5) for light in curve]
    return array("H", drives) if is_deep else bytes(drives)


class Tables:
    """Looks each byte up in its die's table. ``gains`` are for red, green, blue and any fourth."""

    fourths: "bytearray | None" = None  # where the strip is to mark who is given a fourth value

    def __init__(
        self, correction: "Correction", byteorder: str, n: int, bpp: int, gains: "list[float]"
    ) -> None:
        self.correction = correction
        self._n = n
        self._gains = gains
        self._wire_order = byteorder
        self._stored_order = byteorder.replace("W", "") if bpp == 3 else byteorder

    def prepare(self, is_deep: bool) -> None:
        """Make the tables and the buffers for one depth."""
        curve = _curve(self.correction.gamma)
        tables = {gain: _table(curve, gain, is_deep) for gain in set(self._gains)}
        # With bpp=3, the strip widens what it can. That is bytes whose fourth die stays dark.
        order = self._wire_order if is_deep or len(self._gains) == 4 else self._stored_order
        length = self._n * len(order)
        buffer: "Any" = array("H", bytes(2 * length)) if is_deep else bytearray(length)
        wide = bytearray(length) if is_deep and order != self._stored_order else buffer
        lanes = [(order.find(die), tables[gain]) for die, gain in zip("RGBW", self._gains)]
        self._buffer, self._wide, self._lanes, self._is_deep = buffer, wide, lanes, is_deep

    def apply(self, colors: "Bytes", is_deep: bool) -> "Any":
        """Return the corrected frame, in a buffer that the next call reuses."""
        if is_deep != self._is_deep:
            self.prepare(is_deep)
        corrected = self._buffer
        bpp = len(corrected) // self._n
        if len(colors) < len(corrected):
            colors = spread(colors, self._stored_order, self._wide, self._wire_order)
        for lane, table in self._lanes:
            if hasattr(table, "translate"):  # bytes, on a computer
                corrected[lane::bpp] = bytes(colors)[lane::bpp].translate(table)
            else:
                for place in range(lane, len(colors), bpp):
                    corrected[place] = table[colors[place]]
        return corrected


class TablesAndFourthDie(Tables):
    """Also moves light to the fourth die. ``shares`` are the drives of the three that match it."""

    def __init__(
        self,
        correction: "Correction",
        byteorder: str,
        bpp: int,
        gains: "list[float]",
        marks: bytearray,
        shares: "list[float]",
    ) -> None:
        super().__init__(correction, byteorder, len(marks), bpp, gains)
        # The bytes cannot tell a fourth value of 0 from none, so the strip marks here who has one.
        self._marks = marks
        if bpp == 4:  # with bpp=3, a fourth value is dropped and marks nothing
            self.fourths = marks
        # Each die that the fourth can relieve, and its steps for each step of the fourth.
        self._reliefs = [
            (byteorder.find(die), share / gains[3])
            for die, share in zip("RGB", shares)
            if share > 0.02 * max(shares) and gains[3]
        ]

    def prepare(self, is_deep: bool) -> None:
        self._bits = bits = 14 if is_deep else 10  # after the point, in a share
        self._shares = [(lane, int(share * 2**bits + 0.5) or 1) for lane, share in self._reliefs]
        super().prepare(is_deep)

    def apply(self, colors: "Bytes", is_deep: bool) -> "Any":
        corrected = super().apply(colors, is_deep)
        shares, bits, half = self._shares, self._bits, 1 << self._bits - 1
        fourth, table = self._lanes[3]
        most = table[255]
        start = 0
        for has_fourth in self._marks:
            if not (has_fourth or corrected[start + fourth]):  # it may be older than the marks
                drive = most
                for lane, share in shares:
                    room = (corrected[start + lane] << bits) // share
                    if room < drive:
                        drive = room
                if drive:
                    for lane, share in shares:
                        corrected[start + lane] -= drive * share + half >> bits
                    corrected[start + fourth] = drive
            start += 4
        return corrected
