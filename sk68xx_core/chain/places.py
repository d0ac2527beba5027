# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The places of a zone's pixels, and where their bytes are."""

from . import runs_of

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterable, Iterator, Sequence

    from ..interfaces import Part


def checked(places: "Iterable[int]", n: int) -> "range | list[int]":
    """A range or a list of different pixels among ``n``."""
    if isinstance(places, range):
        for end in (places[0], places[-1]) if places else ():
            _place(end, n)
        listed: "range | list[int]" = places
    else:
        listed = _listed(places, n)
    if not listed:
        raise ValueError("A zone needs a pixel or more: give places such as range(10) or [0, 2, 4]")
    return listed


def _listed(places: "Iterable[int]", n: int) -> "list[int]":
    try:
        rest = iter(places)
    except TypeError:
        cure = "places must be a range or a list, such as range(10) or [0, 2, 4]"
        raise TypeError(f"{cure}, not {places!r:.60}") from None
    listed, is_taken = [], bytearray(n)
    for given in rest:
        place = _place(given, n)
        if is_taken[place]:
            raise ValueError(f"Pixel {place} is in the zone twice: give each place once")
        is_taken[place] = True
        listed.append(place)
    return listed


def _place(given: int, n: int) -> int:
    try:
        if type(given) is bool:
            raise TypeError
        place = range(given).stop  # unlike int(), it refuses a float and a string
    except TypeError:
        raise TypeError(f"A place is a whole number, not {given!r:.60}: use int()") from None
    if not 0 <= place < n:
        raise IndexError(f"There is no pixel {place}: use places from 0 to {n - 1}")
    return place


class Stretch:
    """Neighbours of one part, and the places of their bytes among the colours and in a frame."""

    def __init__(self, pixels: range, bpp: int, stored: range, sent: range) -> None:
        self.pixels = pixels
        self.bpp = bpp
        self.stored = stored
        self.sent = sent


def stretches(places: "Sequence[int]", profile: "Part", n: int, bpp: int) -> "list[Stretch]":
    """Those of some places on a strip that stores ``bpp`` bytes a pixel. The widest come first."""
    found = []
    for start, stop in _neighbours(places, n):
        first = stored = sent = 0  # where a run begins
        for part, count in runs_of(profile, n * profile.bpp):
            low, high = max(start - first, 0), min(stop - first, count)
            width = min(part.bpp, bpp)
            if low < high:
                pixels = range(first + low, first + high)
                colors = range(stored + low * width, stored + high * width)
                frame = range(sent + low * part.bpp, sent + high * part.bpp)
                found.append(Stretch(pixels, width, colors, frame))
            first += count
            stored += count * width
            sent += count * part.bpp
    return [stretch for width in (4, 3) for stretch in found if stretch.bpp == width]


def _neighbours(places: "Sequence[int]", n: int) -> "Iterator[tuple[int, int]]":
    """The start and stop of each row of places that has no gap."""
    if isinstance(places, range) and places.step == 1:
        yield places.start, places.stop
        return
    is_in_zone = bytearray(n + 1)  # with no sort, which is slow and deep on a board
    for place in places:
        is_in_zone[place] = True
    start = 0
    for place, is_in in enumerate(is_in_zone):
        if not is_in:
            if start < place:
                yield start, place
            start = place + 1
