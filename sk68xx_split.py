# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""`SplitOutput`: one strip across several pins, outputs or controllers."""

from sk68xx_core.chain import runs_of
from sk68xx_core.chain.shares import checked_pieces, shares
from sk68xx_core.platform import as_output

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Callable, Iterable, Sequence

    from sk68xx_core.interfaces import Buffer, Output, Pin
    from sk68xx_profiles import Profile

__version__ = "2.0.0"

_EXAMPLE = "SplitOutput needs lines such as [(board.GP2, 60), (board.GP3, 90)]"


class SplitOutput:
    """An output that hands each stretch of a strip to a line of its own::

        lines = SplitOutput([(PIOOutput(board.GP2), 512), (PIOOutput(board.GP3), 512)])
        pixels = SK68xx(lines, 1024, "SKC6812RGBY-000", auto_write=False)

    The frame is not copied: each output gets a ``memoryview`` of its share. The strip's limits
    count all lines together.

    :param lines: ``(output or pin, pixels)`` for each line, from pixel 0 onward. The counts must
        add up to the strip's length. On a ``Chain`` they count pixels of any part.
    """

    def __init__(self, lines: "Iterable[tuple[Output | Pin, int]]") -> None:
        self._wanted = checked_pieces(lines, _EXAMPLE)
        self._lines: "tuple[_Line, ...]" = ()

    def begin(self, profile: "Profile", length: int) -> None:
        """Start each line, or none of them. The strip calls this."""
        if self._lines:
            raise ValueError("This output already drives a strip: make one for each")
        in_strip = sum([count for _, count in runs_of(profile, length)])
        counts = [count for _, count in self._wanted]
        in_lines = sum(counts)
        if in_lines != in_strip:
            raise ValueError(
                f"The lines have {in_lines} pixels and the strip {in_strip}: make them the same"
            )
        try:
            for (output, _), (part, start, stop) in zip(self._wanted, shares(profile, counts)):
                line = _Line(as_output(self, output), start, stop)
                line.output.begin(part, stop - start)
                self._lines += (line,)
        except BaseException:
            self.deinit()
            raise

    def write(self, buffer: "Buffer") -> None:
        """Send each line its share. The strip calls this."""
        _for_every(self._lines, _Line.write, buffer)

    def wait(self) -> None:
        """Return when the last frame has gone out on every line."""
        _for_every(self._lines, _Line.wait, None)

    def release_working_lines(self) -> None:
        """Keep only the lines that failed to take the last frame. The strip calls this."""
        lines, self._lines = self._lines, tuple([line for line in self._lines if line.has_failed])
        _for_every([line for line in lines if not line.has_failed], _Line.deinit, None)

    def deinit(self) -> None:
        """Release every line. The strip calls this."""
        lines, self._lines = self._lines, ()
        _for_every(lines, _Line.deinit, None)


class _Line:
    """An output, and the bytes of the frame that are its own."""

    def __init__(self, output: "Output", start: int, stop: int) -> None:
        self.output = output
        self._start = start
        self._stop = stop
        self._frame: "Buffer | None" = None
        self.has_failed = False

    def write(self, frame: "Buffer") -> None:
        self.has_failed = True
        if frame is not self._frame:  # a strip keeps to one, so no later frame needs memory
            self._share = memoryview(frame)[self._start : self._stop]
            self._frame = frame
        self.output.write(self._share)
        self.has_failed = False

    def wait(self, _: None) -> None:
        if hasattr(self.output, "wait"):
            self.output.wait()

    def deinit(self, _: None) -> None:
        self.output.deinit()


def _for_every(lines: "Sequence[_Line]", action: "Callable[..., None]", argument: object) -> None:
    """A line that fails keeps no other from being blanked or released; its error comes last.

    The argument is passed in, because a closure would need memory, and darkness must need none.
    """
    failure = None
    for line in lines:
        try:
            action(line, argument)
        except BaseException as error:  # Ctrl-C too
            failure = failure or error
    if failure:
        raise failure
