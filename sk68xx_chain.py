# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Chain`: different parts on one data line."""

from sk68xx_core import pixel_count, platform, python_store
from sk68xx_core.chain.runs import Runs
from sk68xx_core.chain.shares import checked_pieces
from sk68xx_core.limiter import Supply
from sk68xx_core.platform import Store, make_writes
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile, find
from sk68xx_zone import Zone

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Sequence
    from typing import Any

    from sk68xx_core.interfaces import (
        Budget,
        Buffer,
        Bytes,
        Color,
        Correction,
        Output,
        OwnPixels,
        Pin,
    )

__version__ = "2.0.0"

_AT_LEAST = "t0h_min_ns t1h_min_ns t0l_min_ns t1l_min_ns period_min_ns period_ns reset_us"
_AT_MOST = "t0h_max_ns t1h_max_ns low_max_us"


class _ChainProfile(Profile):
    """The timing that suits every part, and the ``runs``, by which currents are counted.

    Its order and typical currents are the widest part's, its maximum currents the highest of each
    die, and its idle current the mean.
    """

    def __init__(self, runs: "Sequence[tuple[Profile, int]]") -> None:
        self.runs = runs
        parts = [part for part, _ in runs]
        widest = max(parts, key=lambda part: part.bpp)

        def highest_ma(die: int) -> float:
            return max([part.max_ma[die] for part in parts if die < part.bpp])

        super().__init__(
            " + ".join([part.name for part in parts]),
            widest.order,
            typical_ma=widest.typical_ma,
            max_ma=tuple(map(highest_ma, range(widest.bpp))),
            idle_ma=self._mean(lambda part: part.idle_ma),
        )
        for names, strictest in ((_AT_LEAST, max), (_AT_MOST, min)):
            for name in names.split():
                setattr(self, name, strictest([getattr(part, name) for part in parts]))
        if self.t0h_min_ns > self.t0h_max_ns or self.t1h_min_ns > self.t1h_max_ns:
            raise ValueError(f"No timing suits all of {self}: give them separate data lines")

    def _mean(self, figure: "Callable[[Profile], float]") -> float:
        total = sum([figure(part) * count for part, count in self.runs])
        return total / sum([count for _, count in self.runs])

    def brightness_limit(self, n: int, milliamps: float) -> float:
        pixel_ma = self._mean(lambda part: sum(part.max_ma))
        return min(Supply(self, pixel_count(n), milliamps).spare_ma / n / pixel_ma, 1.0)

    def dies_ma(self, frame: "Bytes", name: str) -> float:
        total, rest = 0.0, memoryview(frame)
        for part, count in self.runs:
            size = part.bpp * count
            total += part.dies_ma(rest[:size], name)
            rest = rest[size:]
        return total

    def max_fps(self, n: int) -> float:
        bits = pixel_count(n) * self._mean(lambda part: part.bpp) * 8
        return 1e6 / (bits * self.period_ns / 1000 + self.reset_us)


class Chain(SK68xx):
    """Runs of different parts on one data line, used as one strip::

        chain = Chain(board.GP18, [("SK5812-007", 10), ("SKC6812RGBY-000", 4)])
        chain.fill(0x202020)
        chain.segments[1].fill((0, 0, 0, 255))

    A pixel takes and gives back colours as its own part does. ``bpp`` and ``byteorder`` are those
    of the widest part, and ``profile`` holds the timing that suits them all.

    :param pin: A board pin, or an output object.
    :param runs: ``(part, count)`` for each run, from the data input onward.

    The keywords are those of :class:`~sk68xx_pixels.SK68xx` but for ``bpp``, and apply to the
    chain as a whole. Its ``correction`` is worked out for each run's own part.
    """

    #: A zone for each run, with every name that a strip has.
    segments: "tuple[Segment, ...]"
    profile: _ChainProfile
    _sk_profile: _ChainProfile

    def __init__(
        self,
        pin: "Pin | Output",
        runs: "Sequence[tuple[str | Profile, int]]",
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "Budget" = None,
        correction: "Correction | None" = None,
        dither: "bool | str" = False,
        **options: "Any",
    ) -> None:
        if options.get("bpp") is not None:
            raise TypeError("In a Chain, each run's part takes the place of bpp: leave it out")
        runs = checked_pieces(
            runs, 'A chain needs runs such as [("SK5812-007", 10), ("SKC6812RGBY", 4)]'
        )
        profile = _ChainProfile([(find(part), count) for part, count in runs])
        super().__init__(
            pin,
            sum([count for _, count in profile.runs]),
            profile,
            brightness=brightness,
            auto_write=auto_write,
            max_brightness=max_brightness,
            max_current=max_current,
            correction=correction,
            dither=dither,
            **options,
        )
        segments, first = [], 0
        for number, (_, count) in enumerate(runs):
            segments.append(Segment(self, number, first))
            first += count
        self.segments = tuple(segments)

    def _sk_make_store(self, n: int, byteorder: str) -> None:
        runs = self._sk_profile.runs
        if all([part.byteorder == byteorder for part, _ in runs]):
            Store.__init__(self, n, byteorder, _writes_that_read)
        else:
            colors = bytearray(sum([part.bpp * count for part, count in runs]))
            Store.__init__(self, n, byteorder, lambda *_: Runs(colors, runs), colors)

    if not issubclass(Store, python_store.PythonStore):  # a native one cannot hold two byte orders
        __setitem__ = platform.checked_class(Store).__setitem__
        __getitem__ = python_store.PythonStore.__getitem__
        __iter__ = python_store.PythonStore.__iter__
        __len__ = python_store.PythonStore.__len__

        def fill(self, color: "Color") -> None:
            store = python_store.PythonStore if isinstance(self._sk_writes, Runs) else Store
            store.fill(self, color)


def _writes_that_read(colors: "Buffer", byteorder: str, pixelbuf: object) -> "OwnPixels":
    """An ordinary strip's writes, unless they leave reading to a PixelBuf."""
    writes = make_writes(colors, byteorder, pixelbuf)
    return writes if hasattr(writes, "get") else make_writes(colors, byteorder, None)


def _shared(name: str) -> property:
    """A property of a segment that is really its chain's."""
    return property(
        lambda self: getattr(self._pixels, name),
        lambda self, value: setattr(self._pixels, name, value),
    )


class Segment(Zone):
    """One run of a chain, for code that expects a strip."""

    max_brightness = _shared("max_brightness")
    dither = _shared("dither")

    def __init__(self, chain: Chain, number: int, first: int) -> None:
        self._number = number
        self._profile, count = chain._sk_profile.runs[number]
        super().__init__(chain, range(first, first + count))

    @property
    def profile(self) -> Profile:
        return self._profile

    @property
    def byteorder(self) -> str:
        return self._profile.byteorder

    @property
    def pin(self) -> "Pin":
        return self._pixels.pin

    @property
    def max_current(self) -> "Budget":
        return self._pixels.max_current

    @max_current.setter
    def max_current(self, value: "Budget") -> None:
        raise AttributeError(
            "A segment has no budget of its own: set chain.max_current = [(milliamps, pixels), ...]"
        )

    @property
    def correction(self) -> "Correction | None":
        light = self._pixels._sk_light
        return light.responses[self._number].correction if light else None

    @correction.setter
    def correction(self, value: "Correction | None") -> None:
        self._pixels._sk_set_correction(value, self._number)
        self._changed()

    @property
    def current(self) -> float:
        sent = self._stretches[0].sent
        frame = memoryview(self._pixels._sk_frame)[sent.start : sent.stop]
        return len(self) * self._profile.idle_ma + self._profile.dies_ma(frame, "typical_ma")

    def write(self) -> None:
        self.show()

    def deinit(self) -> None:
        """Blank this run. The pin is the chain's to release."""
        if self._pixels._sk_output is not None:
            self.fill(0)
            if not self.auto_write:
                self.show()

    def __enter__(self) -> "Segment":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
