# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Finds the frames in a stream whose packets may be lost, repeated or late.

A packet holds a block of bytes, and blocks that follow on from each other make a *run*. A frame
ends at the sender's *mark*: DDP's push, or sACN's sync. With no mark, a run never straddles two
frames: one that reaches across the strip is a frame, and one that grows into earlier blocks shows
that those were the frame before. No fault outlasts the next run.

Runs mean little if a sender shuffles its blocks. Then the quiet between frames is what shows their
edges: see `Bursts`.
"""

from sk68xx_core import pixel_count
from sk68xx_core.network.bursts import Bursts
from sk68xx_core.platform import spread

if False:  # for type checkers only; a board's compiler drops the block
    from sk68xx_core.interfaces import Strip

    Spans = list[list[int]]  # the start and stop of stretches of our share of the stream

# A frame may have this many blocks, so that scattered ones cannot fill the heap.
_BLOCKS_FOR_ANY_STRIP = 64
_PIXELS_A_FURTHER_BLOCK = 32


def pixels_of(strip: "Strip") -> int:
    """Check that something is a strip, and count its pixels."""
    if not all([hasattr(strip, name) for name in ("auto_write", "bpp", "show")]):
        cause = f"A receiver takes a strip, a Chain or a Zone, not {type(strip)}"
        raise TypeError(cause + ": to put the pixels in another order, use sk68xx_zone.Zone")
    return pixel_count(len(strip))


class Frames:
    """Keeps blocks in a buffer, and moves them into a strip's colours as each frame ends."""

    def __init__(self, pixels: "Strip", start: int, now: int) -> None:
        self.ended = 0  # frames that went into the strip since it was last shown
        self.expects_mark = False  # whether the last frame had one, so that this one waits for it
        self.heard = self.grown = now  # when the last block came, and the last that was no repeat
        self._pixels = pixels
        # A slice heeds a class's own __setitem__. Ours are as fast as blit; the native one is not.
        self._blit = None if hasattr(type(pixels), "__setitem__") else getattr(pixels, "blit", None)
        self._count = pixels_of(pixels)
        self._start = start
        self._most_blocks = _BLOCKS_FOR_ANY_STRIP + self._count // _PIXELS_A_FURTHER_BLOCK
        self._bursts = Bursts(self._most_blocks)
        self._stream = memoryview(bytearray(self._count * 4))  # our share, as last received
        self._three_wide: "bytearray | None" = None
        self._width = 3
        self._earlier: "Spans" = []  # what the unfinished frame had before its latest run
        self._run: "Spans" = []
        self._latest = self._next = -1  # where the latest block began, and where one follows on

    def add(self, offset: int, room: int, data: memoryview, width: int, now: int) -> bool:
        """Keep our share of the ``data`` at ``offset`` in the stream. False if it has none.

        :param room: The bytes from this block to the next, which a short universe does not fill.
        """
        offset -= self._start
        size = self._count * width
        start, stop = max(offset, 0), min(offset + len(data), size)
        if start >= stop:
            return False
        self.heard = now
        share = data[start - offset : stop - offset]
        is_repeat = False
        if width != self._width:
            self.end()
            self._width = width
        elif start == self._latest and offset + room == self._next and (start or self._run):
            # A repeat is no news. A still picture that fits in one packet is shown again.
            is_repeat = share == self._stream[start:stop]
        is_complete = self._bursts.add(start, min(offset + room, size), size, is_repeat)
        if is_repeat:
            return True
        self._extend_run(start, stop)
        self._stream[start:stop] = share
        self._latest, self._next = start, offset + room
        self.grown = now
        reaches_across = self._run[0][0] == 0 and self._next >= size
        if (reaches_across or is_complete) and not self.expects_mark:
            self.end()
        return True

    def quiet(self) -> None:
        """Take note that no block has come for a moment, as between two frames."""
        if self._bursts.end() and not self.expects_mark:
            self.end()
        self._bursts.began_a_frame = not self._run

    def mark(self) -> None:
        """End the frame because the sender says so."""
        self.end()
        self.expects_mark = True

    def end(self) -> None:
        """End the frame, if one has begun."""
        if self._run:
            self._end_run()
            self._end_earlier()

    def blank(self) -> None:
        """Make a dark frame."""
        for place in range(len(self._stream)):
            self._stream[place] = 0
        self._run.append([0, self._count * self._width])
        self.end()

    def _extend_run(self, start: int, stop: int) -> None:
        run, earlier = self._run, self._earlier
        if run and start != self._next:
            self._end_run()
        for span in earlier:
            if (start < span[1] and span[0] < stop) or len(earlier) >= self._most_blocks:
                self._end_earlier()
                break
        if run and run[-1][1] == start:
            run[-1][1] = stop
        else:
            run.append([start, stop])

    def _end_run(self) -> None:
        self._earlier.extend(self._run)
        self._run.clear()

    def _end_earlier(self) -> None:
        """Move the blocks before the run into the strip, as a frame."""
        pixels, width = self._pixels, self._width
        auto_write = pixels.auto_write
        try:
            pixels.auto_write = False
            while self._earlier:
                start, stop = self._earlier.pop()
                self._draw(start // width, (stop + width - 1) // width)
        finally:
            pixels.auto_write = auto_write
        self.ended += 1
        self.expects_mark = False

    def _draw(self, first: int, last: int) -> None:
        colors = self._stream[first * self._width : last * self._width]
        if self._blit:
            self._blit(colors, first, width=self._width)
            return
        if self._width > self._pixels.bpp:  # the strip takes no fourth value
            self._three_wide = self._three_wide or bytearray(self._count * 3)
            narrow = memoryview(self._three_wide)[: (last - first) * 3]
            spread(colors, "RGBW", narrow, "RGB")
            colors = narrow
        self._pixels[first:last] = colors
