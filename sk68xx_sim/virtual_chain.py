# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`VirtualChain`: LEDs in software."""

from __future__ import annotations

from collections.abc import Sequence

from sk68xx_profiles import Profile, find, pixel_count

from ._lineup import Lineup, Pixel, State


class VirtualChain:
    """An output that behaves as the datasheets describe, for tests with no hardware::

        leds = VirtualChain()
        pixels = SK68xx(leds, 8, "SKC6812RGBY-000")
        pixels.fill(0xFFFFFF)
        assert leds.pixels[0] == (255, 255, 255, 0)

    Each pixel keeps the first 24 or 32 bits that reach it, passes on the rest, and shows them at
    the next reset. All start dark.

    :param part: What is really on the wire: a part, or ``(part, count)`` runs. By default it is
        what the strip says.
    :param n: How many of a single ``part`` there are. By default, as many as the strip has.
    """

    def __init__(
        self,
        part: str | Profile | Sequence[tuple[str | Profile, int]] | None = None,
        n: int | None = None,
    ) -> None:
        self._part: Profile | None = None
        self._lineup: Lineup | None = None
        if isinstance(part, (str, Profile)):
            self._part = find(part)
            if n is not None:
                self._lineup = Lineup([(part, n)])
        elif n is not None:
            raise ValueError('n goes with a single part, as in VirtualChain("SK5812-007", 8)')
        elif part is not None:
            self._lineup = Lineup(part)
            pixel_count(self._lineup.count)
        self._arrived = bytearray()
        self._state: State = bytes(self._lineup.size if self._lineup else 0)
        #: `pixels` as it was after each reset, oldest first. Clear it to free the memory.
        self.frames: list[list[Pixel]] = []

    @property
    def pixels(self) -> list[Pixel]:
        """What each pixel shows now: ``(red, green, blue)``, or four values on a four-die part."""
        return self._known_lineup().pixels(self._state)

    @property
    def current(self) -> float:
        """The typical draw now in mA, estimated from the datasheets."""
        return self._known_lineup().current(self._state)

    def feed(self, data: bytes | bytearray | memoryview) -> bytes:
        """Send bytes with no reset after them, and return those that leave the last pixel."""
        room = self._known_lineup().size - len(self._arrived)
        self._arrived += data[:room]
        return bytes(data[room:])

    def reset(self) -> None:
        """Hold the line low, so that every pixel that has all its bits shows them."""
        self._state = self._known_lineup().latch(self._state, bytes(self._arrived))
        self._arrived.clear()
        self.frames.append(self.pixels)

    def begin(self, profile: Profile, length: int) -> None:
        """Learn from the strip whatever was not given. The strip calls this."""
        if self._lineup is None:
            believed = Lineup.of_strip(profile, length)
            self._lineup = Lineup([(self._part, believed.count)]) if self._part else believed
            self._state = bytes(self._lineup.size)

    def write(self, buffer: bytes | bytearray | memoryview) -> None:
        """Send a frame and a reset. The strip calls this."""
        self.feed(buffer)
        self.reset()

    def deinit(self) -> None:
        """Do nothing, so that `frames` can still be read. The strip calls this."""

    def _known_lineup(self) -> Lineup:
        if self._lineup is None:
            raise ValueError("The chain has no pixels yet: give it to a strip, or pass part and n")
        return self._lineup
