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
    source = _table(bitmap, bitmap.height)  # its rows may be padded
    source = source[rows.start : rows.stop, columns.start * 2 : columns.stop * 2]
    left, right = (x + columns.start) * 3, (x + columns.stop) * 3
    target = _table(canvas.buffer, canvas.height)[y + rows.start : y + rows.stop, left:right]
    first = 1 if probe == 0x1234 else 0
    room = canvas.spare(len(rows) * len(columns) * 2)
    _unpack(source[:, first::2], source[:, 1 - first :: 2], target, room)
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


def _unpack(first: "ndarray", second: "ndarray", target: "ndarray", room: memoryview) -> None:
    """Turn each pixel's two bytes, RRRRRGGG and GGGBBBBB, into the target's three."""
    cells = _table(room, len(target), uint16)
    high = _table(room, len(target))[:, 1::2]
    red = target[:, 0::3]
    green = target[:, 1::3]
    blue = target[:, 2::3]
    target -= target
    clear(room)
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
    for die, growth in ((red, 1856), (green, 784), (blue, 8)):
        clear(room)
        cells += die
        cells *= growth
        die += high
