# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SplitOutput`: one strip across several pins, outputs or controllers."""

from sk68xx_pixels import as_output
from sk68xx_profiles import pixel_count

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence
    from typing import Any

    from sk68xx_profiles import Profile

__version__ = "1.1.0"


class SplitOutput:
    """An output that hands each stretch of a strip to a line of its own::

        lines = SplitOutput([(PIOOutput(board.GP2), 512), (PIOOutput(board.GP3), 512)])
        pixels = SK68xx(lines, 1024, "SKC6812RGBY-000", auto_write=False)

    The frame is not copied: each output gets a ``memoryview`` of its share. The strip's limits
    count all lines together.

    :param lines: ``(output or pin, pixels)`` for each line, from pixel 0 onward. The counts must
        add up to the strip's length. On a ``Chain`` they count pixels of any part.
    """

    def __init__(self, lines: "Sequence[tuple[Any, int]]") -> None:
        lines = list(lines)
        if not lines or not all([type(line) in (tuple, list) and len(line) == 2 for line in lines]):
            raise ValueError("SplitOutput needs lines such as [(board.GP2, 60), (board.GP3, 90)]")
        self._wanted = [(output, pixel_count(count)) for output, count in lines]
        self._lines: "list[_Line]" = []

    def begin(self, profile: "Profile", length: int) -> None:
        """Start each line, or none of them. The strip calls this."""
        if self._lines:
            raise ValueError("This output already drives a strip: make one for each")
        runs = getattr(profile, "runs", None) or [(profile, length // profile.bpp)]
        in_strip = sum([count for _, count in runs])
        in_lines = sum([count for _, count in self._wanted])
        if in_lines != in_strip:
            raise ValueError(
                f"The lines have {in_lines} pixels and the strip {in_strip}: make them the same"
            )
        first = start = 0
        try:
            for output, count in self._wanted:
                share = _runs_between(runs, first, first + count)
                size = sum([part.bpp * pixels for part, pixels in share])
                # Only a chain has several runs, and its profile is made from them.
                own = share[0][0] if len(share) == 1 else type(profile)(share)  # type: ignore[call-arg,arg-type]
                line = _Line(as_output(self, output), own, start, size)
                line.output.begin(own, size)
                self._lines.append(line)
                first, start = first + count, start + size
        except BaseException:
            self.deinit()
            raise

    def write(self, buffer: bytearray) -> None:
        """Send each line its share. The strip calls this."""
        frame = memoryview(buffer)
        _for_every(self._lines, lambda line: line.write(frame))

    def deinit(self) -> None:
        """Release every line. The strip calls this."""
        lines, self._lines = self._lines, []
        _for_every(lines, lambda line: line.output.deinit())


class _Line:
    """An output, and the bytes of the frame that are its own."""

    def __init__(self, output: "Any", profile: "Profile", start: int, size: int) -> None:
        self.output = output
        self.profile = profile
        self.size = size
        self._start = start

    def write(self, frame: memoryview) -> None:
        self.output.write(frame[self._start : self._start + self.size])


def _runs_between(
    runs: "Sequence[tuple[Profile, int]]", first: int, stop: int
) -> "list[tuple[Profile, int]]":
    """The runs of the pixels from ``first`` up to ``stop``."""
    share = []
    place = 0
    for part, count in runs:
        overlap = min(place + count, stop) - max(place, first)
        if overlap > 0:
            share.append((part, overlap))
        place += count
    return share


def _for_every(lines: "Sequence[_Line]", action: "Any") -> None:
    """A line that fails keeps no other from being blanked or released; its error comes last."""
    failure = None
    for line in lines:
        try:
            action(line)
        except Exception as error:
            failure = failure or error
    if failure:
        raise failure
