# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""How the virtual board learns of strips: the full driver's by its tap, others by a subclass."""

from __future__ import annotations

from abc import ABC
from functools import cache
from typing import Any

import adafruit_pixelbuf

from sk68xx_core.host.tap import taps
from sk68xx_profiles import Profile, find

from .._lineup import Lineup
from .wiring import SIMILAR_PARTS, Sender, Wiring


class _TappedOutput:
    """Passes everything on to an output, and tells the wiring whose bytes they are."""

    def __init__(self, wiring: Wiring, owner: object, output: Any) -> None:
        self._wiring = wiring
        self._owner = wiring.newest_owner = owner
        self._output = output

    def begin(self, profile: Profile, length: int) -> None:
        self._sender = Sender(self._owner, Lineup.of_strip(profile, length), assumed=False)
        self._output.begin(profile, length)

    def write(self, buffer: bytearray | memoryview) -> None:
        with self._wiring.sending(self._sender):
            self._output.write(buffer)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._output, name)


@cache
def _assumed_part(order: str) -> Profile:
    """Pixels whose dies are in the script's order, with the currents of a similar part."""
    like = find(SIMILAR_PARTS[len(order)])
    if order == like.order:
        return like
    return Profile(
        order, order, typical_ma=like.typical_ma, max_ma=like.max_ma, idle_ma=like.idle_ma
    )


def learn_of_strips(wiring: Wiring) -> None:
    """Call this before any other library imports ``PixelBuf``."""
    real: Any = adafruit_pixelbuf.PixelBuf

    class PixelBuf(real, ABC):
        """The base of ``neopixel``, ``neopixel_spi`` and their like."""

        def __init__(self, *args: object, **options: object) -> None:
            super().__init__(*args, **options)
            wiring.newest_owner = self

        @classmethod
        def __subclasshook__(cls, other: type) -> Any:
            """Our own strips, which are built on the real class, still count as one."""
            return (cls is PixelBuf and issubclass(other, real)) or NotImplemented

        def show(self) -> None:
            if "P" in self.byteorder or not len(self):  # a DotStar, or no pixels to draw
                return super().show()
            lineup = Lineup([(_assumed_part(self.byteorder), len(self))])
            with wiring.sending(Sender(self, lineup, assumed=True)):
                return super().show()

    adafruit_pixelbuf.PixelBuf = PixelBuf
    taps.append(lambda owner, output: _TappedOutput(wiring, owner, output))


def learn_of_small_strips(wiring: Wiring) -> None:
    """Call this with the hardware in place, which the small driver imports."""
    import sk68xx_lite

    class SK68xx(sk68xx_lite.SK68xx):
        def __init__(self, pin: object, n: int, part: str, **options: Any) -> None:
            super().__init__(pin, n, part, **options)
            self.__sender = Sender(self, Lineup([(part, n)]), assumed=False)
            wiring.newest_owner = self

        def show(self) -> None:
            with wiring.sending(self.__sender):
                super().show()

    vars(sk68xx_lite)["SK68xx"] = SK68xx
