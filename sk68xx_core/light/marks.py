# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The marks of dithering. They lie evenly between 0 and 1 step, so bytes are right on average.

They never change, so a still picture stays still.
"""

if False:  # for type checkers only; a board's compiler drops the block
    from collections.abc import Sequence

    from .response import Response

# Whole numbers leave a drive up to five 256ths low, or one high. A whole drive must stay whole.
_LOWEST, _HIGHEST = 5, 254
_TURN = 65536  # a mark is placed on a circle with this many parts
# How far it moves from pixel to pixel, by the number of frames. The first is a golden ratio. The
# others are the best of a search for neighbours that differ, in each frame and over the cycle.
_STRIDES = {1: 25033, 2: 23563, 4: 25585, 8: 27688}
_FIRST_EIGHTHS = (0, 4, 2, 6, 1, 5, 3, 7)  # where each frame begins; each is far from the last


def marks_for(responses: "Sequence[Response]", frames: int) -> bytes:
    """A mark for each byte of a cycle. The dies of a pixel share one, which keeps their hue."""
    marks, start = bytearray(frames * responses[-1].stop), 0
    middle = _TURN // frames // 2  # so a lone pixel is rounded to the nearest
    for eighths in _FIRST_EIGHTHS[:frames]:
        angle = middle + eighths * _TURN // 8
        for response in responses:
            bpp = response.part.bpp
            for _ in range(response.count):
                mark = min(max(angle * 256 // _TURN, _LOWEST), _HIGHEST)
                for place in range(start, start + bpp):
                    marks[place] = mark
                start += bpp
                angle = (angle + _STRIDES[frames]) % _TURN
    return bytes(marks)
