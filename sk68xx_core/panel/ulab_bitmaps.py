# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Draws a bitmap of RGB565, such as a GIF's, with the colours that ``bitmaps`` gives it.

The shifts and masks of ``ulab`` each make a buffer. So it shifts by multiplying cells of 16 bits
in place, and masks by reading their high or low bytes.
"""

from ulab.numpy import frombuffer, uint8, uint16

from ..ulab_loops import clear

if False:  # for type checkers only; a board's compiler drops the block
    from ulab.numpy import ndarray

    from .canvas import Canvas
    from .interfaces import BoardBitmap, ColorConverter


def draw_rgb565(
    canvas: "Canvas",
    bitmap: "BoardBitmap",
    converter: "ColorConverter",
    x: int,
    y: int,
    columns: range,
    rows: range,
) -> bool:
    """Draw these columns and rows if they are RGB565, in either byte order, and say if they are."""
    probe = converter.convert(0x1234)  # a converter does not tell its colour space
    if bitmap.bits_per_value != 16 or probe not in (0x1234, 0x3412) or _has_key(converter):
        return False
    box = (x + columns.start, y + rows.start, len(columns), len(rows))
    if not canvas.unpacker or canvas.unpacker.box != box:
        canvas.unpacker = UlabUnpacker(canvas, box)
    source = _table(bitmap, bitmap.height)  # its rows may be padded
    evens = source[rows.start : rows.stop, columns.start * 2 : columns.stop * 2 : 2]
    odds = source[rows.start : rows.stop, columns.start * 2 + 1 : columns.stop * 2 : 2]
    if probe == 0x1234:
        canvas.unpacker.unpack(odds, evens)
    else:
        canvas.unpacker.unpack(evens, odds)
    return True


def _has_key(converter: "ColorConverter") -> bool:
    """Whether it has a transparent colour. It tells that only by refusing a second one."""
    try:
        converter.make_transparent(0)
    except RuntimeError:
        return True
    converter.make_opaque(0)
    return False


def _table(buffer: object, height: int, dtype: int = uint8) -> "ndarray":
    flat = frombuffer(buffer, dtype=dtype)
    return flat.reshape((height, len(flat) // height))


class UlabUnpacker:
    """Views of one box of a canvas. A GIF keeps to its box, and new views would be garbage."""

    def __init__(self, canvas: "Canvas", box: "tuple[int, int, int, int]") -> None:
        self.box = left, top, width, height = box
        self._room = canvas.spare(width * height * 2)
        self._cells = _table(self._room, height, uint16)
        self._high = _table(self._room, height)[:, 1::2]
        picture = _table(canvas.buffer, canvas.height)
        self._target = picture[top : top + height, left * 3 : (left + width) * 3]
        self._dies = [self._target[:, die::3] for die in range(3)]

    def unpack(self, first: "ndarray", second: "ndarray") -> None:
        """Turn each pixel's two bytes, RRRRRGGG and GGGBBBBB, into the canvas's three."""
        cells, high = self._cells, self._high
        red, green, blue = self._dies
        self._target -= self._target
        clear(self._room)
        cells += first
        cells *= 32  # 000RRRRR GGG00000
        red += high
        high -= high
        cells *= 8  # 00000GGG 00000000
        cells += second
        cells *= 8  # 00GGGGGG BBBBB000
        green += high
        blue += cells  # only the low byte fits
        # Each die grows by so many 256ths of itself, which takes its highest value to 255.
        for die, growth in zip(self._dies, (1856, 784, 8)):
            clear(self._room)
            cells += die
            cells *= growth
            die += high
