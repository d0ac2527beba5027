# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the dies of one part answer to a colour: the curve, the gains and the fourth die's share."""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from ..interfaces import Bytes, Cells, Correction, Part

_FULL = 255 * 256  # the light of a die at 255
_SHARE_BITS = 14  # after the point; light then still fits a board's small ints
_curves: "dict[float, tuple[int, ...]]" = {}


def _curve(gamma: float) -> "tuple[int, ...]":
    """The light of each value. The last curve is kept, for a knob that turns the white."""
    curve = _curves.get(gamma)
    if not curve:
        lights: "Sequence[int]" = range(0, _FULL + 1, 256)
        if gamma != 1:
            lights = [int(_FULL * (value / 255) ** gamma + 0.5) for value in range(256)]
        _curves.clear()
        _curves[gamma] = curve = tuple(lights)
    return curve


class Response:
    """That of a strip, or of one run of a chain, whose bytes in a frame begin at ``start``."""

    def __init__(
        self, part: "Part", count: int, start: int, correction: "Correction | None"
    ) -> None:
        self.part = part
        self.count = count
        self.start = start
        self.stop = start + count * part.bpp
        self.correction = correction
        self.curve = _curve(correction.gamma if correction else 1)
        gains, shares = correction.for_part(part) if correction else ((1, 1, 1, 1), {})
        # A lane is a die's place within a pixel on the wire.
        self.gains = [gains["RGBW".find(die)] for die in part.byteorder]
        self.max_ma = [part.max_ma["RGBW".find(die)] for die in part.byteorder]
        self.shares = [
            (part.byteorder.find(die), int(share * (1 << _SHARE_BITS) + 0.5) or 1)
            for die, share in shares.items()
        ]

    def scales(self, level: float) -> "list[int]":
        """The scale of each lane."""
        return [int(gain * level * 65536 + 0.5) for gain in self.gains]

    def look_up(self, colors: "Bytes", light: "Cells") -> None:
        """Put the light of each of its bytes into the same place in ``light``."""
        curve, place = self.curve, self.start
        for value in memoryview(colors)[place : self.stop]:
            light[place] = curve[value]
            place += 1

    def mix(self, colors: "Bytes", light: "Cells") -> None:
        """Move as much light as it can take to each fourth die whose value is 0."""
        shares, fourth = self.shares, self.part.byteorder.find("W")
        for start in range(self.start, self.stop, 4):
            if not colors[start + fourth]:
                moved, spent = _FULL, fourth
                for lane, share in shares:
                    most = (light[start + lane] << _SHARE_BITS) // share
                    if most < moved:
                        moved, spent = most, lane
                if moved:
                    for lane, share in shares:
                        light[start + lane] -= moved * share >> _SHARE_BITS
                    light[start + spent] = 0  # the division may have left a trace
                    light[start + fourth] = moved
