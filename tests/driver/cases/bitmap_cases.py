# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Bitmaps on a panel. The firmware has displayio; the other runtimes get the small copies here."""

from array import array

from recorder import Recorder
from rig import IN_EMULATOR, RGB, equal, heap_used_by, refuses

from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx

GROUND = (9, 90, 200)


class Bitmap(bytearray):
    """Rows of 16-bit values, padded to 32 bits. No case reads the bytes of a smaller depth."""

    def __getitem__(self, index):
        return self.values[index]

    def fill(self, value):
        raise NotImplementedError


class Palette:
    def __init__(self, count):
        self.colors, self.clear = [0] * count, [False] * count

    def __len__(self):
        return len(self.colors)

    def __getitem__(self, index):
        return self.colors[index]

    def __setitem__(self, index, color):
        self.colors[index] = color

    def make_transparent(self, index):
        self.clear[index] = True

    def is_transparent(self, index):
        return self.clear[index]


class Converter:
    def __init__(self, space):
        self.space, self.key = space, None

    def convert(self, value):
        red, green, blue = color_of(value, self.space)
        return 0 if value == self.key else red >> 3 << 11 | green >> 2 << 5 | blue >> 3

    def make_transparent(self, value):
        if self.key is not None:
            raise RuntimeError("Only one color can be transparent at a time")
        self.key = value

    def make_opaque(self, value):
        self.key = None


if IN_EMULATOR:
    import displayio

    Palette = displayio.Palette

    def Converter(space):
        return displayio.ColorConverter(input_colorspace=getattr(displayio.Colorspace, space))


def bitmap_of(width, values, bits=16):
    height = len(values) // width
    if IN_EMULATOR:
        bitmap = displayio.Bitmap(width, height, min(1 << bits, 65535))
        for index, value in enumerate(values):
            bitmap[index] = value
        return bitmap
    rows = [values[at : at + width] + [0] * (width % 2) for at in range(0, len(values), width)]
    bitmap = Bitmap(bytes(array("H", [value for row in rows for value in row])))
    bitmap.width, bitmap.height, bitmap.bits_per_value, bitmap.values = width, height, bits, values
    return bitmap


def color_of(value, space):
    """Each field's bits, written again after themselves until they fill a byte."""
    digits = f"{value:016b}"
    if space.endswith("SWAPPED"):
        digits = digits[8:] + digits[:8]
    colors = [int((field * 2)[:8], 2) for field in (digits[:5], digits[5:11], digits[11:])]
    return tuple(colors if space.startswith("RGB") else reversed(colors))


def grounded(width, height):
    panel = Panel(SK68xx(Recorder(), width * height, RGB, auto_write=False), width, height)
    panel.fill(GROUND)
    return panel


def colors_on(panel):
    return [panel[x, y] for y in range(panel.height) for x in range(panel.width)]


def lands_as(colors, bitmap, shader, width=11, height=9):
    """Wherever it is put, the bitmap shows these colours, and the ground in place of None."""
    panel = grounded(width, height)
    for x, y in ((0, 0), (-1, -1), (1, 2), (3, 0), (-2, 1), (0, -3), (width, 0), (0, -99)):
        panel.fill(GROUND)
        panel.blit(bitmap, shader, x=x, y=y)
        expected = [GROUND] * (width * height)
        for index, color in enumerate(colors):
            column, row = x + index % bitmap.width, y + index // bitmap.width
            if color and 0 <= column < width and 0 <= row < height:
                expected[row * width + column] = color
        equal(colors_on(panel), expected)


def case_every_value_of_every_field():
    values = [n % 32 << 11 | 63 - n << 5 | (n * 7 + n // 32) % 32 for n in range(64)]
    values += [0xFFFF, 0, 0x1234, 0x3412]
    swapped = [value >> 8 | (value & 255) << 8 for value in values]
    for space, given in (("RGB565", values), ("RGB565_SWAPPED", swapped), ("BGR565", values)):
        panel = grounded(17, 4)
        panel.blit(bitmap_of(17, given), Converter(space))
        equal(colors_on(panel), [color_of(value, space) for value in given])


def case_16_bits_are_moved_and_clipped_at_any_width():
    for width, height, size in (
        (1, 1, ()),
        (9, 8, ()),
        (14, 11, ()),
        (53, 1, (52, 3)),
        (1, 53, (2, 52)),
    ):
        values = [(n + 1) * 40_503 % 65_536 for n in range(width * height)]
        for space in ("RGB565", "RGB565_SWAPPED"):
            colors = [color_of(value, space) for value in values]
            lands_as(colors, bitmap_of(width, values), Converter(space), *size)


def case_bitmaps_take_turns_in_one_box_of_a_shape():
    pixels = SK68xx(Recorder(), 2, RGB)
    panel = Panel(pixels, 9, 8, points=[(0, 0), (8, 7)])
    for value, space in ((0xF800, "RGB565"), (0xF800, "RGB565_SWAPPED"), (0x07E0, "RGB565")):
        panel.blit(bitmap_of(9, [value] * 72), Converter(space))
        panel.show()
        equal(list(pixels), [color_of(value, space)] * 2)
        panel.blit(bytes(216), x=-1)  # it needs more scratch room than the bitmap did


def case_a_converter_also_reads_fewer_bits():
    bitmap = bitmap_of(9, [0x1F, 0xE0] * 36, 8)
    lands_as([(0, 0, 255), (0, 28, 0)] * 36, bitmap, Converter("RGB565"))


def case_a_converter_keeps_its_transparent_colour_which_it_gives_as_black():
    converter, bitmap = Converter("RGB565"), bitmap_of(9, [0xF800, 0x001F] * 36)
    lands_as([(255, 0, 0), (0, 0, 255)] * 36, bitmap, converter)
    converter.make_transparent(0xF800)
    lands_as([(0, 0, 0), (0, 0, 255)] * 36, bitmap, converter)


def case_a_palette_is_exact_and_may_be_transparent():
    palette = Palette(3)
    palette[1], palette[2] = 0x010203, 0xFF80FE
    palette.make_transparent(0)
    values = [0, 0, 1, 1, 2, 2, 0, 1, 0, 2]
    colors = [(None, (1, 2, 3), (255, 128, 254))[value] for value in values]
    lands_as(colors, bitmap_of(5, values, 2), palette)


def case_a_short_palette_changes_nothing():
    panel, bitmap = grounded(3, 1), bitmap_of(3, [0, 1, 2], 2)
    refuses(
        ValueError, "colour 2, but the palette has only 2: give", panel.blit, bitmap, Palette(2)
    )
    refuses(ValueError, "for a PBM file: give a displayio.Palette", panel.blit, bitmap, Palette(1))
    equal(colors_on(panel), [GROUND] * 3)


def case_a_bitmap_makes_no_buffer():
    def garbage(shader, width):
        panel, bitmap = grounded(width, 2), bitmap_of(width, [0] * width * 2)
        return heap_used_by(lambda: panel.blit(bitmap, shader))

    for shader in (Converter("RGB565_SWAPPED"), Palette(1)):
        small, large = garbage(shader, 30), garbage(shader, 180)
        assert large < small + 20 * 300, (small, large)  # under a byte for each further pixel
