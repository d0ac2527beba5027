# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Tells when the blocks between two quiets are a frame, in whatever order they came.

A quiet alone proves nothing, because a network may stall in mid-frame. A burst in which no block
came twice is a frame if it covers the strip and began where no frame was unfinished. After a loss
that is never so, and then the quiet that follows the burst has to decide.
"""

_SUSPECT_BURSTS = 12  # how long one frame out of order marks its sender as one that shuffles
_ALIKE_BURSTS = 5  # so many in a row with the same blocks are no accident


class Bursts:
    """Follows the blocks that have come since the last quiet, up to ``most_blocks`` of them."""

    def __init__(self, most_blocks: int) -> None:
        self.began_a_frame = False  # whether the quiet before this burst found none unfinished
        self._most_blocks = most_blocks
        self._starts: "set[int]" = set()
        self._previous_starts: "set[int]" = set()
        self._alike = 0
        self._latest = -1
        self._covered_bytes = 0
        self._covers_strip = self._is_out_of_order = self._is_spoilt = False
        self._suspect_for = _SUSPECT_BURSTS

    def add(self, start: int, stop: int, size: int, is_repeat: bool) -> bool:
        """Note a block of the strip's ``size`` bytes. True if it completes a frame."""
        starts = self._starts
        # After a quiet, what looks like a repeat may be a still part of the next frame.
        if self._is_spoilt or (is_repeat and starts):
            return False
        if start in starts or len(starts) >= self._most_blocks:
            self._is_spoilt = True
            return False
        starts.add(start)
        if start < self._latest:
            self._is_out_of_order = True
        self._latest = start
        self._covered_bytes += stop - start
        self._covers_strip = self._covered_bytes == size
        return self._covers_strip and self.began_a_frame

    def end(self) -> bool:
        """Note a quiet. True if the burst before it was a frame."""
        starts = self._starts
        if not starts:
            return False
        is_like_the_last = len(starts) > 1 and starts == self._previous_starts
        self._alike = self._alike + 1 if is_like_the_last and not self._is_spoilt else 0
        if self._is_spoilt:
            was_a_frame = False
        elif self._suspect_for:  # a stream that is shorter than the strip never covers it
            was_a_frame = self._covers_strip or is_like_the_last
        else:  # the sender keeps its order, so this is more likely the halves of two frames
            was_a_frame = self._alike >= _ALIKE_BURSTS
        if was_a_frame and self.began_a_frame and self._is_out_of_order:
            self._suspect_for = _SUSPECT_BURSTS
        elif self._suspect_for:
            self._suspect_for -= 1
        self._starts, self._previous_starts = self._previous_starts, starts
        self._starts.clear()
        self._latest = -1
        self._covered_bytes = 0
        self._is_out_of_order = self._is_spoilt = False
        return was_a_frame
