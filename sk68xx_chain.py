# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Chain`: different parts on one data line."""

from sk68xx_pixels import SK68xx, _parse, _set_slice
from sk68xx_profiles import Profile, _count, find

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

__version__ = "1.0.0"

_AT_LEAST = "t0h_min_ns t1h_min_ns t0l_min_ns t1l_min_ns period_min_ns period_ns reset_us"
_AT_MOST = "t0h_max_ns t1h_max_ns low_max_us"


class _Mix(Profile):
    """The profile of a whole chain: the timing that suits every part, and its mean pixel."""

    def __init__(self, runs: "list[tuple[Profile, int]]") -> None:
        self._runs = runs
        parts = [part for part, _ in runs]
        self._pixels = _count(sum([count for _, count in runs]))
        widest = max(parts, key=lambda part: part.bpp)
        # The limiter reads only the bounds of max_ma; the runs count their own dies.
        currents = sum([tuple(part.max_ma) for part in parts], ())
        super().__init__(
            " + ".join([part.name for part in parts]),
            widest.order,
            typical_ma=widest.typical_ma,
            max_ma=(min(currents),) + (max(currents),) * (widest.bpp - 1),
            idle_ma=self._mean(lambda part: part.idle_ma),
        )
        for names, strictest in ((_AT_LEAST, max), (_AT_MOST, min)):
            for name in names.split():
                setattr(self, name, strictest([getattr(part, name) for part in parts]))
        if self.t0h_min_ns > self.t0h_max_ns or self.t1h_min_ns > self.t1h_max_ns:
            raise ValueError(f"No timing suits all of {self}: give them separate data lines")

    def _mean(self, figure: "Any") -> float:
        return sum([figure(part) * count for part, count in self._runs]) / self._pixels

    def brightness_limit(self, n: int, milliamps: float) -> float:
        super().brightness_limit(n, milliamps)  # raises for a budget below the idle current
        full_ma = self._mean(lambda part: sum(part.max_ma))
        return min(max(milliamps / n - self.idle_ma, 0) / full_ma, 1.0)

    def max_fps(self, n: int) -> float:
        bits = _count(n) * self._mean(lambda part: part.bpp) * 8
        return 1e6 / (bits * self.period_ns / 1000 + self.reset_us)


class _Unwired:
    """The output of a run. Runs only hold colours; the chain sends them."""

    def begin(self, profile: Profile, length: int) -> None:
        pass

    def write(self, buffer: bytearray) -> None:
        pass


class Chain(SK68xx):
    """Runs of different parts on one data line, used as one strip::

        chain = Chain(board.D18, [("SK5812-007", 10), ("SKC6812RGBY-000", 4)], max_current=500)
        chain.fill(0x202020)
        chain.segments[1].fill((0, 0, 0, 255))

    A pixel takes and gives back colours as its own part does. ``bpp`` and ``byteorder`` are those
    of the widest part, and ``profile`` holds the timing that suits them all.

    :param pin: A board pin, or an output object.
    :param runs: ``(part, count)`` for each run, from the data input onward.

    The keywords are those of :class:`~sk68xx_pixels.SK68xx`, and apply to the chain as a whole.
    """

    #: One strip-like view for each run. Its ``show()``, ``brightness`` and ``auto_write`` are
    #: the chain's.
    segments: "tuple[_Segment, ...]"

    def __init__(
        self,
        pin: "Any",
        runs: "Sequence[tuple[str | Profile, int]]",
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "float | None" = None,
        correction: "Any" = None,
    ) -> None:
        runs = list(runs)
        if not runs or not all([type(run) in (tuple, list) and len(run) == 2 for run in runs]):
            raise ValueError('A chain needs runs such as [("SK5812-007", 10), ("SKC6812RGBY", 4)]')
        profile = _Mix([(find(part), _count(count)) for part, count in runs])
        self._places = range(profile._pixels)
        strips = [
            SK68xx(_Unwired(), count, part, auto_write=False) for part, count in profile._runs
        ]
        if correction is not None:
            correction._attach(*strips)
        self._joined = bytearray(sum([len(strip) * strip.bpp for strip in strips]))
        segments = []
        first = start = 0
        for strip in strips:
            strip.show()  # a native PixelBuf reveals its buffer only by sending it
            segments.append(_Segment(self, strip, first, start))
            first += len(strip)
            start += len(strip) * strip.bpp
        self.segments = tuple(segments)
        # The base class gets one unused pixel, and calls _attach() before it claims the hardware.
        super().__init__(
            pin,
            1,
            profile,
            brightness=brightness,
            auto_write=auto_write,
            max_brightness=max_brightness,
            max_current=max_current,
            correction=self,
        )

    def _attach(self, _: SK68xx) -> None:
        self._frame = bytearray(len(self._joined))

    def __len__(self) -> int:
        return len(self._places)

    def __iter__(self) -> "Any":
        return map(self.__getitem__, self._places)

    def __getitem__(self, index: "Any") -> "Any":
        if type(index) is slice:
            return tuple(map(self.__getitem__, self._places[index]))
        index = _place(self._places, index)
        segment = self._segment_at(index)
        return segment._strip[index - segment._first]

    def __setitem__(self, index: "Any", value: "Any") -> None:
        if type(index) is slice:
            _set_many(self, index, value)
        else:
            index = _place(self._places, index)
            segment = self._segment_at(index)
            segment[index - segment._first] = value

    def fill(self, color: "Any") -> None:
        """Set every pixel to one colour."""
        _parse(color)  # a bad colour is found before any run changes
        for segment in self.segments:
            segment._strip.fill(segment._checked(color))
        if self.auto_write:
            self.show()

    def _segment_at(self, index: int) -> "_Segment":
        for segment in self.segments:
            if index < segment._first + segment.n:
                break
        return segment

    def _scaled(self, value: int) -> bytearray:
        for segment in self.segments:
            segment._joined[:] = segment._strip._scaled(value)
        return self._joined

    def _load(self, buffer: "Any", name: str) -> float:
        load = 0.0
        for segment in self.segments:
            view = segment._joined
            if buffer is not self._joined:
                view = memoryview(buffer)[segment._start : segment._start + len(view)]
            load += segment._strip._load(view, name)
        return load


def _place(places: range, index: "Any") -> int:
    if not -len(places) <= index < len(places):
        raise IndexError(f"There is no pixel {index}: use 0 to {len(places) - 1}")
    return int(places[index])


def _set_many(pixels: "Any", index: slice, values: "Any") -> None:
    if getattr(values, "ndim", 0) > 2:  # a NumPy image
        values = values.reshape(-1, values.shape[-1])
    _set_slice(pixels, index, values)


def _shared(name: str) -> property:
    """A property of a segment that is really its chain's."""
    return property(
        lambda self: getattr(self._chain, name),
        lambda self, value: setattr(self._chain, name, value),
    )


class _Segment:
    """One run of a chain, indexed from 0."""

    auto_write = _shared("auto_write")
    brightness = _shared("brightness")

    def __init__(self, chain: Chain, strip: SK68xx, first: int, start: int) -> None:
        self._chain = chain
        self._strip = strip
        self._first = first  # in pixels
        self._start = start  # in bytes
        self._joined = memoryview(chain._joined)[start : start + len(strip) * strip.bpp]
        self._places = range(len(strip))
        self.n = len(strip)
        self.bpp = strip.bpp
        self.byteorder = strip.byteorder
        self.profile = strip.profile

    def __len__(self) -> int:
        return self.n

    def __iter__(self) -> "Any":
        return iter(self._strip)

    def __getitem__(self, index: "Any") -> "Any":
        return self._strip[index]

    def __setitem__(self, index: "Any", value: "Any") -> None:
        if type(index) is slice:
            _set_many(self, index, value)
            return
        self._strip[_place(self._places, index)] = self._checked(value)
        if self._chain.auto_write:
            self.show()

    def __repr__(self) -> str:
        return repr(self._strip)

    def fill(self, color: "Any") -> None:
        self._strip.fill(self._checked(color))
        if self._chain.auto_write:
            self.show()

    def show(self) -> None:
        self._chain.show()

    def _checked(self, color: "Any") -> "Any":
        return _parse(color) if self.bpp == 3 else color  # a native RGB strip would wrap
