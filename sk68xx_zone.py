# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Zone`: some pixels of a strip, with a brightness of their own."""

# A board finds a global several times faster than a built-in, and these run for every pixel.
from builtins import int, type  # noqa: UP029

from sk68xx_core import blit, is_between, slices
from sk68xx_core.chain.places import checked, stretches
from sk68xx_core.platform import make_writes
from sk68xx_core.python_store import repeat
from sk68xx_pixels import SK68xx

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Iterator

    from sk68xx_core.interfaces import Color, Colors, Index, Picture, Pixel
    from sk68xx_core.python_store import PythonWrites

__version__ = "2.0.0"


class Zone:
    """A view of some pixels, which libraries, panels and receivers take as a strip::

        keys, glow = Zone(pixels, range(87)), Zone(pixels, range(87, 103))
        glow.brightness = 0.3
        glow.fill(0xFF8000)

    It is indexed from 0, and the colours stay in the strip.

    :param pixels: A strip, a chain or another zone.
    :param places: A range or a list of different pixel numbers, in any order.
    """

    def __init__(self, pixels: "SK68xx | Zone", places: "Iterable[int]") -> None:
        if isinstance(pixels, Zone):
            places = [pixels._places[place] for place in checked(places, len(pixels))]
            pixels = pixels._pixels
        if not isinstance(pixels, SK68xx):
            raise TypeError(f"A zone needs a Chain or sk68xx_pixels.SK68xx, not {type(pixels)}")
        self._pixels: SK68xx = pixels
        n, bpp = pixels._sk_count, len(pixels._sk_order)
        self._places: "range | list[int]" = checked(places, n)
        self._stretches = stretches(self._places, pixels._sk_profile, n, bpp)
        self._draft: "PythonWrites | None" = None

    def __len__(self) -> int:
        return len(self._places)

    n = property(len)  #: The number of pixels.

    @property
    def bpp(self) -> int:
        """How many values its widest pixel has."""
        return self._stretches[0].bpp

    @property
    def auto_write(self) -> bool:
        """The strip's ``auto_write``."""
        return self._pixels.auto_write

    @auto_write.setter
    def auto_write(self, value: bool) -> None:
        self._pixels.auto_write = value

    @property
    def brightness(self) -> float:
        """From 0 to 1. It scales what these pixels would otherwise send, after the strip's limits.

        Each pixel has one such level. So where zones overlap, the last setting wins, and a zone
        reads the level of its first pixel.
        """
        levels = self._pixels._sk_levels
        return levels.of_pixel[self._places[0]] if levels else 1.0

    @brightness.setter
    def brightness(self, value: float) -> None:
        if not is_between(value, float("-inf")):
            raise ValueError(f"brightness must be a number from 0 to 1, not {value!r:.60}")
        pixels, value = self._pixels, float(min(max(value, 0), 1))
        if value < 1 and not pixels._sk_levels:
            from sk68xx_core.light.levels import Levels

            pixels._sk_levels = Levels(pixels._sk_count, len(pixels._sk_room))
        if pixels._sk_levels:
            pixels._sk_levels.set(self._stretches, value)
        self._changed()

    def show(self) -> None:
        """Send the whole strip."""
        self._pixels.show()

    def __getitem__(self, index: "Index") -> "Pixel | tuple[Pixel, ...]":
        if isinstance(index, slice):
            return tuple(map(self._get, self._places[index]))
        try:
            return self._get(self._places[index])
        except IndexError:
            raise self._no_pixel(index) from None

    def __iter__(self) -> "Iterator[Pixel]":
        return map(self._get, self._places)

    def __repr__(self) -> str:
        return repr(list(self))

    def __setitem__(self, index: "Index", value: "Colors") -> None:
        try:
            places = self._places[index]
        except IndexError:
            raise self._no_pixel(index) from None
        if type(places) is int:
            self._pixels[places] = value
        elif isinstance(places, range) and places and places.step > 0:
            self._pixels[places.start : places[-1] + 1 : places.step] = value
        else:
            draft = self._drafted()
            draft.set(index, value)
            self._copy(draft, draft.places[index])  # type: ignore[arg-type]  # it is a slice

    def fill(self, color: "Color") -> None:
        """Set every pixel of the zone to one colour."""
        colors = self._pixels._sk_colors
        for stretch in self._stretches:  # if the widest takes the colour, so do the others
            if type(colors) is bytes:  # as before CircuitPython 9.2
                for place in stretch.pixels:
                    self._set(place, color)
            else:
                self._set(stretch.pixels[0], color)
                repeat(colors, stretch.stored.start, stretch.stored.stop, stretch.bpp)
        self._changed()

    def blit(self, data: "Picture", start: int = 0, *, width: int = 3) -> None:
        """Set many pixels at once, like `SK68xx.blit <sk68xx_pixels.SK68xx.blit>`."""
        indices, source, width = blit.read(data, start, width, len(self))
        if isinstance(self._places, range) and self._places.step == 1:
            self._pixels.blit(source, self._places.start + indices.start, width=width)
        else:
            draft = self._drafted()
            slices.draw(draft, indices, source, width)
            self._copy(draft, indices)

    def _drafted(self) -> "PythonWrites":
        """Colours for pixels that are out of order are checked and read here, and then copied."""
        if not self._draft:
            self._draft = make_writes(bytearray(len(self) * self.bpp), "RGBW"[: self.bpp], None)
        return self._draft

    def _copy(self, draft: "PythonWrites", indices: range) -> None:
        for index in indices:
            self._set(self._places[index], draft.get(index))
        self._changed()

    def _get(self, place: int) -> "Pixel":
        return self._pixels[place]  # type: ignore[return-value]  # it is no slice

    def _set(self, place: int, color: "Color") -> None:
        """Set a pixel of the strip, and send no frame."""
        pixels = self._pixels
        if pixels._sk_writes:
            pixels._sk_writes.set(place, color)
            return
        auto_write = pixels.auto_write
        try:
            pixels.auto_write = False
            pixels[place] = color
        finally:
            pixels.auto_write = auto_write

    def _changed(self) -> None:
        if self._pixels.auto_write:
            self._pixels.show()

    def _no_pixel(self, index: "Index") -> IndexError:
        return IndexError(f"There is no pixel {index}: use 0 to {len(self) - 1}")
