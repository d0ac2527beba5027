# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A view of one run of a chain."""

from ..blit import blit
from ..python_store import Indexing
from .runs import Runs

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable
    from typing import Protocol

    from ..interfaces import Budget, Color, Correction, Output, Picture, Pin
    from ..light.dimmer import Dimmer
    from .runs import Run

    class Line(Protocol):
        """What a segment needs of its chain."""

        pin: Pin
        _sk_light: Dimmer | None
        _sk_frame: bytearray
        _sk_output: Output | None

        @property
        def max_current(self) -> Budget: ...
        def show(self) -> None: ...
        def _sk_set_correction(self, value: Correction | None, run: int | None) -> None: ...


def _shared(name: str) -> property:
    """A property of a segment that is really its chain's."""
    return property(
        lambda self: getattr(self._chain, name),
        lambda self, value: setattr(self._chain, name, value),
    )


def _fixed(read: "Callable[[Run], object]") -> property:
    """A property of a segment that its part or its length settles."""
    return property(lambda self: read(self._run))


class Segment(Indexing):
    """One run of a chain, indexed from 0, for code that expects a strip."""

    auto_write = _shared("auto_write")
    brightness = _shared("brightness")
    max_brightness = _shared("max_brightness")
    dither = _shared("dither")
    n = _fixed(lambda run: run.count)
    bpp = _fixed(lambda run: run.profile.bpp)
    byteorder = _fixed(lambda run: run.profile.byteorder)
    profile = _fixed(lambda run: run.profile)

    def __init__(self, chain: "Line", number: int, run: "Run") -> None:
        self._chain = chain
        self._number = number
        self._run = run
        self._sk_writes = Runs(run.writes.colors, [run])

    @property
    def pin(self) -> "Pin":
        return self._chain.pin

    @property
    def max_current(self) -> "Budget":
        return self._chain.max_current

    @max_current.setter
    def max_current(self, value: "Budget") -> None:
        raise AttributeError(
            "A segment has no budget of its own: set chain.max_current = [(milliamps, pixels), ...]"
        )

    @property
    def correction(self) -> "Correction | None":
        light = self._chain._sk_light
        return light.responses[self._number].correction if light else None

    @correction.setter
    def correction(self, value: "Correction | None") -> None:
        self._chain._sk_set_correction(value, self._number)
        self._changed()

    @property
    def current(self) -> float:
        run = self._run
        dies = run.profile.dies_ma(run.share(self._chain._sk_frame), "typical_ma")
        return run.count * run.profile.idle_ma + dies

    def __len__(self) -> int:
        return self._run.count

    def __repr__(self) -> str:
        return repr(list(self))

    def fill(self, color: "Color") -> None:
        self._sk_writes.fill(color)
        self._changed()

    def blit(self, data: "Picture", start: int = 0, *, width: int = 3) -> None:
        blit(self, self._sk_writes, self._sk_writes.colors, data, start, width)
        if self.auto_write:
            self.show()

    def show(self) -> None:
        self._chain.show()

    write = show

    def deinit(self) -> None:
        """Blank this run. The pin is the chain's to release."""
        self._sk_writes.fill(0)
        if self._chain._sk_output is not None:
            self.show()

    def __enter__(self) -> "Segment":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()

    def _changed(self) -> None:
        if self.auto_write:
            self.show()
