# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`Chain`: different parts on one data line."""

from sk68xx_core import pixel_count
from sk68xx_core.checked import read_color
from sk68xx_core.limiter import Supply
from sk68xx_core.platform import locked
from sk68xx_core.segment import Segment
from sk68xx_core.slices import slice_colors
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile, find

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Iterator, Sequence
    from typing import Any

__version__ = "1.2.0"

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

    def _mean(self, figure: "Any") -> float:
        total = sum([figure(part) * count for part, count in self.runs])
        return total / sum([count for _, count in self.runs])

    def brightness_limit(self, n: int, milliamps: float) -> float:
        pixel_ma = self._mean(lambda part: sum(part.max_ma))
        return min(Supply(self, pixel_count(n), milliamps).spare_ma / n / pixel_ma, 1.0)

    def dies_ma(self, buffer: "Any", name: str, bpp: int = 4) -> float:
        total, rest = 0.0, memoryview(buffer)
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

        chain = Chain(board.D18, [("SK5812-007", 10), ("SKC6812RGBY-000", 4)], max_current=500)
        chain.fill(0x202020)
        chain.segments[1].fill((0, 0, 0, 255))

    A pixel takes and gives back colours as its own part does. ``bpp`` and ``byteorder`` are those
    of the widest part, and ``profile`` holds the timing that suits them all.

    :param pin: A board pin, or an output object.
    :param runs: ``(part, count)`` for each run, from the data input onward.

    The keywords are those of :class:`~sk68xx_pixels.SK68xx` but for ``bpp``, and apply to the
    chain as a whole.
    """

    #: One view for each run, with every name that a strip has.
    segments: "tuple[Segment, ...]"
    profile: _ChainProfile

    def __init__(
        self,
        pin: "Any",
        runs: "Sequence[tuple[str | Profile, int]]",
        *,
        brightness: float = 1.0,
        auto_write: bool = True,
        max_brightness: float = 1.0,
        max_current: "float | Sequence[tuple[float, int]] | None" = None,
        correction: "Any" = None,
        **options: "Any",
    ) -> None:
        if options.get("bpp") is not None:
            raise TypeError("In a Chain, each run's part takes the place of bpp: leave it out")
        runs = list(runs)
        if not runs or not all([type(run) in (tuple, list) and len(run) == 2 for run in runs]):
            raise ValueError('A chain needs runs such as [("SK5812-007", 10), ("SKC6812RGBY", 4)]')
        profile = _ChainProfile([(find(part), pixel_count(count)) for part, count in runs])
        super().__init__(
            pin,
            sum([count for _, count in profile.runs]),
            profile,
            brightness=brightness,
            auto_write=auto_write,
            max_brightness=max_brightness,
            max_current=max_current,
            correction=correction,
            **options,
        )

    def _sk_make_store(self, n: int, byteorder: str) -> int:
        """Each run holds and corrects its own colours, and the chain's are theirs, joined."""
        super()._sk_make_store(0, byteorder)
        length = sum([part.bpp * count for part, count in self.profile.runs])
        self._sk_pixels = range(n)
        self._sk_colors = bytearray(length)
        self._sk_dimmer(self._sk_colors)._sk_dim(0)  # it makes its buffers now
        self._sk_stage = None
        self._sk_runs: "list[_Run]" = []
        first = start = 0
        for part, count in self.profile.runs:
            run = _Run(part, first, count, self._sk_colors, start)
            self._sk_runs.append(run)
            first, start = run.stop, start + part.bpp * count
        self.segments = tuple([Segment(self, run) for run in self._sk_runs])
        return length

    @property
    def correction(self) -> "Any":
        """The correction last given to the chain. Each run has it worked out for its own part."""
        return self._sk_correction

    @correction.setter
    def correction(self, correction: "Any") -> None:
        if not (correction is None or hasattr(correction, "for_parts")):
            raise TypeError(f"correction must be a Correction or None, not {correction!r}")
        parts = [part for part, _ in self.profile.runs]
        corrections = correction.for_parts(parts) if correction else [None] * len(parts)
        for part, own in zip(parts, corrections):
            if own:
                own.stage_for(part, 1)  # a part that refuses it does so before any run changes
        for run, own in zip(self._sk_runs, corrections):
            run.strip.correction = own
        self._sk_correction = correction
        if self.auto_write:
            self.show()

    def __len__(self) -> int:
        return len(self._sk_pixels)

    def __iter__(self) -> "Iterator[Any]":
        return map(self.__getitem__, self._sk_pixels)

    def __getitem__(self, index: "Any") -> "Any":
        if isinstance(index, slice):
            return tuple(map(self.__getitem__, self._sk_pixels[index]))
        place = _place(self._sk_pixels, index)
        run = _run_at(self._sk_runs, place)
        return run.strip[place - run.first]

    def __setitem__(self, index: "Any", value: "Any") -> None:
        self._sk_assign(self._sk_runs, self._sk_pixels, index, value)

    def _sk_assign(self, runs: "Sequence[_Run]", pixels: range, index: "Any", value: "Any") -> None:
        """Do ``[index] = value`` among some of the chain's ``pixels``."""
        if isinstance(index, slice):
            _put_slice(runs, pixels[index], value)
        else:
            _put(runs, _place(pixels, index), value)
        if self.auto_write:
            self.show()

    def fill(self, color: "Any") -> None:
        """Set every pixel to one colour."""
        self._sk_fill(self._sk_runs, color)

    @locked
    def _sk_fill(self, runs: "Sequence[_Run]", color: "Any") -> None:
        for run in runs:
            run.strip.fill(run.checked(color, self._sk_drives))
        if self.auto_write:
            self.show()

    @locked
    def show(self) -> None:
        """Send the whole chain."""
        for run in self._sk_runs:
            run.strip.show()
        self._transmit(self._sk_colors)


class _Run:
    """The colours of one run, in a strip. It is that strip's output, into the chain's frame."""

    def __init__(
        self, part: Profile, first: int, count: int, joined: bytearray, start: int
    ) -> None:
        self.first = first
        self.stop = first + count
        self.start_byte = start
        self._share = memoryview(joined)[start : start + part.bpp * count]
        self.strip = SK68xx(self, count, part, auto_write=False)

    def begin(self, profile: Profile, length: int) -> None:
        pass

    def write(self, buffer: bytearray) -> None:
        self._share[:] = buffer

    def checked(self, color: "Any", drives: "list[Any]") -> "Any":
        """A colour for the strip. A four-die one checks it itself; a native RGB one would wrap."""
        if self.strip.bpp == 4:
            return color
        read_color(color, drives)
        return drives

    def take_flat(self, places: range, values: memoryview) -> None:
        """Take this run's share of the flat bytes for consecutive ``places`` of the chain."""
        start, stop = max(places.start, self.first), min(places.stop, self.stop)
        if start >= stop:
            return
        width = len(values) // len(places)
        share = values[(start - places.start) * width : (stop - places.start) * width]
        if width <= self.strip.bpp:
            self.strip[start - self.first : stop - self.first] = share
        else:
            for place, color in zip(range(start, stop), slice_colors(share, stop - start, width)):
                self.strip[place - self.first] = tuple(color)


def _place(pixels: range, index: "Any") -> int:
    if not -len(pixels) <= index < len(pixels):
        raise IndexError(f"There is no pixel {index}: use 0 to {len(pixels) - 1}")
    return pixels[index]


def _run_at(runs: "Sequence[_Run]", place: int) -> _Run:
    for run in runs:
        if place < run.stop:
            break
    return run


def _put(runs: "Sequence[_Run]", place: int, color: "Any") -> None:
    run = _run_at(runs, place)
    run.strip[place - run.first] = run.checked(color, [0, 0, 0, 0])


def _put_slice(runs: "Sequence[_Run]", places: range, value: "Any") -> None:
    bpp = max([run.strip.bpp for run in runs])
    count = len(places)
    is_bytes = type(value) in (bytes, bytearray, memoryview)
    if is_bytes and len(value) in (count * 3, count * bpp) and places.step == 1:
        for run in runs:
            run.take_flat(places, memoryview(value))
        return
    if getattr(value, "ndim", 0) > 2:  # a NumPy image
        value = value.reshape(-1, value.shape[-1])
    drives = [0, 0, 0, 0]
    for color in slice_colors(value, count, bpp):
        read_color(color, drives)  # a bad colour is found before any pixel changes
    for color, place in zip(slice_colors(value, count, bpp), places):
        _put(runs, place, color)
