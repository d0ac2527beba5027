# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A view of one run of a chain."""

if False:  # for type checkers only; a board's compiler drops the block
    from typing import Any


def _shared(name: str) -> property:
    """A property of a segment that is really its chain's."""
    return property(
        lambda self: getattr(self._chain, name),
        lambda self, value: setattr(self._chain, name, value),
    )


def _fixed(name: str) -> property:
    """A property of a segment that its part or its length settles."""
    return property(lambda self: getattr(self._run.strip, name))


class Segment:
    """One run of a chain, indexed from 0, for code that expects a strip."""

    auto_write = _shared("auto_write")
    brightness = _shared("brightness")
    max_brightness = _shared("max_brightness")
    n = _fixed("n")
    bpp = _fixed("bpp")
    byteorder = _fixed("byteorder")
    profile = _fixed("profile")

    def __init__(self, chain: "Any", run: "Any") -> None:
        self._chain = chain
        self._run = run
        self._runs = (run,)
        self._pixels = range(run.first, run.stop)

    @property
    def pin(self) -> "Any":
        return self._chain.pin

    @property
    def max_current(self) -> "Any":
        return self._chain.max_current

    @max_current.setter
    def max_current(self, value: "Any") -> None:
        raise AttributeError(
            "A segment has no budget of its own: set chain.max_current = [(milliamps, pixels), ...]"
        )

    @property
    def correction(self) -> "Any":
        return self._run.strip.correction

    @correction.setter
    def correction(self, value: "Any") -> None:
        self._run.strip.correction = value
        if self._chain.auto_write:
            self.show()

    @property
    def current(self) -> float:
        start, part = self._run.start_byte, self._run.strip.profile
        sent = memoryview(self._chain._sk_frame)[start : start + len(self) * part.bpp]
        return len(self) * part.idle_ma + part.dies_ma(sent, "typical_ma")

    def __len__(self) -> int:
        return len(self._pixels)

    def __iter__(self) -> "Any":
        return iter(self._run.strip)

    def __getitem__(self, index: "Any") -> "Any":
        return self._run.strip[index]

    def __setitem__(self, index: "Any", value: "Any") -> None:
        self._chain._sk_assign(self._runs, self._pixels, index, value)

    def __repr__(self) -> str:
        return repr(self._run.strip)

    def fill(self, color: "Any") -> None:
        self._chain._sk_fill(self._runs, color)

    def show(self) -> None:
        self._chain.show()

    write = show

    def deinit(self) -> None:
        """Blank this run. The pin is the chain's to release."""
        self._run.strip.fill(0)
        if self._chain._sk_output is not None:
            self.show()

    def __enter__(self) -> "Segment":
        return self

    def __exit__(self, *args: object) -> None:
        self.deinit()
