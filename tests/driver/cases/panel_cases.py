# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Panels, on every runtime. Expected orders come from walking along the wire, step by step."""

from array import array

from recorder import Recorder
from rig import (
    PIN,
    RGB,
    RGBY,
    assign,
    equal,
    keep,
    makes_no_buffer,
    refuses,
    sent,
    strip,
)

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_panel import Panel, Tile
from sk68xx_pixels import SK68xx

try:
    from ulab import numpy
except ImportError:
    try:
        import numpy
    except ImportError:
        numpy = None

WIRINGS = [
    {"columns": columns, "zigzag": zigzag, "corner": corner}
    for columns in (False, True)
    for zigzag in (False, True)
    for corner in ("top left", "top right", "bottom left", "bottom right")
]


def walk(left, top, width, height, columns, zigzag, corner):
    """The x and y of each pixel, as a finger finds them that follows the wire."""
    x, right = (0, 1) if corner.endswith("left") else (width - 1, -1)
    y, down = (0, 1) if corner.startswith("top") else (height - 1, -1)
    for _ in range(width * height):
        yield left + x, top + y
        if columns and 0 <= y + down < height:
            y += down
        elif columns:
            x += right
            y, down = (y, -down) if zigzag else (height - 1 - y, down)
        elif 0 <= x + right < width:
            x += right
        else:
            y += down
            x, right = (x, -right) if zigzag else (width - 1 - x, right)


def color_at(x, y):
    return x + 1, y + 101, 200 + x + y


def painted(panel):
    places = [(x, y) for y in range(panel.height) for x in range(panel.width)]
    panel.blit(bytes([value for x, y in places for value in color_at(x, y)]))
    return panel


def quiet(n, part=RGB, **options):
    return SK68xx(Recorder(), n, part, auto_write=False, **options)


def reds(panel):
    return [[panel[x, y][0] for x in range(panel.width)] for y in range(panel.height)]


def case_wirings_drawn_by_hand():
    for options, order in (
        ({}, [1, 2, 3, 4, 5, 6]),
        ({"zigzag": True}, [1, 2, 3, 6, 5, 4]),
        ({"columns": True, "zigzag": True}, [1, 4, 5, 2, 3, 6]),
        ({"columns": True, "corner": "top right"}, [3, 6, 2, 5, 1, 4]),
        ({"zigzag": True, "corner": "bottom left"}, [4, 5, 6, 3, 2, 1]),
    ):
        pixels = quiet(6)
        panel = Panel(pixels, 3, 2, **options)
        for number in range(6):
            panel[number % 3, number // 3] = number + 1
        panel.show()
        equal([pixel[2] for pixel in pixels], order)


def case_every_wiring_of_one_panel():
    for width, height in ((5, 3), (2, 3), (1, 3), (4, 1), (1, 1)):
        pixels = quiet(width * height)
        for wiring in WIRINGS:
            pixels.fill(0)
            painted(Panel(pixels, width, height, **wiring)).show()
            equal(list(pixels), [color_at(*at) for at in walk(0, 0, width, height, **wiring)])


def case_every_wiring_of_tiles_with_gaps_on_every_kind_of_strip():
    boxes = ((4, 1, 3, 4), (0, 0, 3, 2), (1, 4, 2, 1), (3, 0, 1, 3))  # 23 of 7 x 5 places
    chain = Chain(Recorder(), [(RGBY, 4), (RGB, 9), (RGBY, 26)], auto_write=False)
    for number in range(len(WIRINGS)):
        wirings = [WIRINGS[(number + 5 * step) % len(WIRINGS)] for step in range(len(boxes))]
        tiles = [Tile(*box, **wiring) for box, wiring in zip(boxes, wirings)]
        places = [at for box, wiring in zip(boxes, wirings) for at in walk(*box, **wiring)]
        for pixels in (
            quiet(26),
            quiet(26, RGBY),
            quiet(26, RGBY, bpp=3),
            chain,
            chain.segments[2],
        ):
            pixels.fill(0x090807)
            painted(Panel(pixels, 7, 5, tiles=tiles, start=2)).show()
            expected = [(9, 8, 7)] * len(pixels)
            expected[2:25] = [color_at(*at) for at in places]
            equal([pixel[:3] for pixel in pixels], expected)


def case_points_on_every_kind_of_strip():
    points = [(4, 2), None, (0, 0), [3, 1], (4, 2), (1.0, 2.0), None]
    colors = [(5, 103, 206), (0, 0, 0), (1, 101, 200), (4, 102, 204), (5, 103, 206), (2, 103, 203)]
    chain = Chain(Recorder(), [(RGBY, 2), (RGB, 1), (RGBY, 10)], auto_write=False)
    for pixels in (quiet(10), quiet(10, RGBY), quiet(10, RGBY, bpp=3), chain, chain.segments[2]):
        for given in (points, tuple(points), iter(points)):
            pixels.fill(0x090807)
            painted(Panel(pixels, 5, 3, points=given, start=1)).show()
            expected = [(9, 8, 7)] * len(pixels)
            expected[1:8] = colors + [(0, 0, 0)]
            equal([pixel[:3] for pixel in pixels], expected)


def case_points_may_outnumber_the_cells_or_be_an_array():
    pixels = quiet(5)
    painted(Panel(pixels, 1, 1, points=[(0, 0)] * 5)).show()
    equal(list(pixels), [(1, 101, 200)] * 5)
    if numpy:
        painted(Panel(pixels, 3, 2, points=numpy.array([[2, 1]], dtype=numpy.uint8))).show()
        equal(pixels[0], (3, 102, 203))


def case_a_dark_point_stays_dark_after_a_moved_frame():
    pixels = quiet(2)
    panel = Panel(pixels, 2, 1, points=[None, (1, 0)])
    panel.show()
    panel.blit(b"\1\2\3\4\5\6", x=1)
    panel.show()
    equal(list(pixels), [(0, 0, 0), (1, 2, 3)])


def forever(item):
    while True:
        yield item


def case_bad_points_are_named_with_the_cure():
    pixels = quiet(3)
    for kind, words, points in (
        (ValueError, "points[1] is (4, 0), outside the panel of 4 x 2: x and y", [None, (4, 0)]),
        (ValueError, "make the panel larger", [(0, 2)]),
        (ValueError, "points[0] is (-1, 0)", [(-1, 0)]),
        (ValueError, "points[0] is (0, -1)", [(0, -1)]),
        (TypeError, "points[1] is (0.5, 1), not two whole numbers: give", [None, (0.5, 1)]),
        (TypeError, "points[0] is (1, 1, 1)", [(1, 1, 1)]),
        (TypeError, "or None for a dark pixel", [-1]),
        (TypeError, "points[0] is '11'", ["11"]),
        (TypeError, "not two whole numbers", [(float("nan"), 0)]),
        (ValueError, "points[3] has no pixel", [(0, 0)] * 4),
        (ValueError, "give fewer points, or make the strip longer", range(10**9)),
        (ValueError, "points[3] has no pixel", forever(None)),
        (TypeError, "list such as", []),
        (TypeError, "list such as", 3),
    ):
        refuses(kind, words, Panel, pixels, 4, 2, points=points)
    refuses(ValueError, "only 1 from start", Panel, pixels, 4, 2, points=[None] * 2, start=2)
    refuses(ValueError, "only 0 from start", Panel, pixels, 4, 2, points=[None], start=9)
    refuses(ValueError, "gaps smaller", Panel, pixels, 20000, 20000, points=[None])
    for wiring in ({"zigzag": True}, {"corner": "top right"}, {"tiles": [Tile(0, 0, 1, 1)]}):
        refuses(ValueError, "leave out", Panel, pixels, 4, 2, points=[None], **wiring)


def case_only_show_sends_and_it_sends_one_frame():
    for auto_write in (True, False):
        for part, frame in ((RGB, "050406 282828"), (RGBY, "05040600 28282800")):
            with strip(2, part, auto_write=auto_write) as pixels:
                panel = Panel(pixels, 2, 1, corner="top right")
                panel.fill(0x111111)
                panel.blit(b"\1\2\3\4\5\6")
                panel[0, 0] = (40, 40, 40, 99)
                sent()
                equal(pixels[0][:3], (0, 0, 0))
                panel.show()
                sent(frame)
                equal(pixels.auto_write, auto_write)
            sent("00" * pixels.bpp * 2)


def case_a_segment_sends_one_frame_too():
    chain = keep(Chain(PIN, [(RGB, 1), (RGBY, 3)]))
    panel = Panel(chain.segments[1], 1, 1)
    panel.fill(0x010203)
    for auto_write in (True, False):
        chain.auto_write = auto_write
        panel.show()
        sent("000000 02010300 00000000 00000000")


def case_the_strips_limits_apply_and_the_picture_stays():
    panel = Panel(strip(1, RGB, max_brightness=0.5), 1, 1)
    panel.fill((200, 100, 50))
    panel.show()
    sent("326419")
    equal(panel[0, 0], (200, 100, 50))


def case_a_correction_a_budget_and_dithering_apply_as_on_the_strip():
    options = {"correction": Correction(gamma=2.2), "max_current": 30, "dither": True}
    folded, direct = Recorder(), Recorder()
    painted(Panel(SK68xx(folded, 6, RGBY, **options), 3, 2, **WIRINGS[-1])).show()
    SK68xx(direct, 6, RGBY, **options)[:] = [
        color_at(*at) for at in walk(0, 0, 3, 2, **WIRINGS[-1])
    ]
    equal(folded.frame, direct.frame)
    assert 0 < max(folded.frame) < 128


def case_the_buffer_is_the_picture_row_by_row():
    pixels = quiet(4)
    panel = Panel(pixels, 2, 2, columns=True)
    panel[1, 0] = 0x010203
    panel.buffer[6:9] = b"\4\5\6"
    equal(bytes(panel.buffer), b"\0\0\0\1\2\3\4\5\6\0\0\0")
    panel.show()
    equal(list(pixels), [(0, 0, 0), (4, 5, 6), (1, 2, 3), (0, 0, 0)])
    refuses(AttributeError, "", setattr, panel, "buffer", bytearray(12))


def case_a_buffer_that_has_changed_length_is_never_shown():
    panel = Panel(strip(2, RGB), 2, 1)
    try:
        panel.buffer[0:3] = b"\1\2\3\4"
    except BufferError:  # a computer refuses at once
        equal(len(panel.buffer), 6)
    else:
        refuses(ValueError, "three bytes", panel.show)
    sent()


def case_a_frame_is_moved_and_clipped():
    frame = bytes([value for red in range(1, 7) for value in (red, 0, 0)])
    panel = Panel(quiet(6), 3, 2)
    for x, y, expected in (
        (1, 0, [[9, 1, 2], [9, 4, 5]]),
        (-2, 1, [[9, 9, 9], [3, 9, 9]]),
        (0, -1, [[4, 5, 6], [9, 9, 9]]),
        (3, 0, [[9] * 3] * 2),
        (-7, 1, [[9] * 3] * 2),
        (1, 9999, [[9] * 3] * 2),
    ):
        panel.fill(0x090000)
        panel.blit(frame, x=x, y=y)
        equal(reds(panel), expected)
    panel.blit(frame)
    panel.blit(panel.buffer, x=1, y=1)
    equal(reds(panel), [[1, 2, 3], [4, 1, 2]])


def case_every_kind_of_frame():
    values = [1, 2, 3, 4, 5, 255]
    frames = [bytes(values), bytearray(values), memoryview(bytes([9] + values))[1:]]
    frames += [array("B", values), array("h", values), array("f", values)]
    if numpy:
        flat = numpy.array(values, dtype=numpy.uint8)
        columns = numpy.array([[1, 4], [2, 5], [3, 255]], dtype=numpy.uint8)
        mirrored = numpy.array([[3, 2, 1], [255, 5, 4]], dtype=numpy.uint8)
        frames += [mirrored[:, ::-1]]
        frames += [flat, flat.reshape((2, 3)), columns.transpose(), numpy.array(values) + 0.75]
    for frame in frames:
        panel = Panel(quiet(2), 1, 2)
        panel.fill(0x070707)
        panel.blit(frame)
        equal(list(panel.buffer), values)
    if numpy:
        panel.blit(numpy.frombuffer(panel.buffer, dtype=numpy.uint8)[::-1])
        equal(list(panel.buffer), values[::-1])


def case_an_arrays_fourth_value_is_alpha():
    if numpy:
        pixels = quiet(4, RGBY)
        panel = Panel(pixels, 4, 1)
        rows = [[255, 0, 0, alpha] for alpha in (0, 51, 255, 255)]
        backwards = numpy.array(rows[::-1], dtype=numpy.uint8)
        for picture in (numpy.array(rows, dtype=numpy.uint8), backwards[::-1, :]):
            panel.fill((0, 100, 255))
            panel.blit(picture, x=1)
            panel.show()
            equal(list(pixels), [(0, 100, 255, 0)] * 2 + [(51, 80, 204, 0), (255, 0, 0, 0)])


def case_bad_panels_name_the_cure():
    pixels = quiet(12)
    square = Tile(0, 0, 2, 2)
    for kind, words, size, options in (
        (ValueError, "strip of 15 pixels, not 12: make", (5, 3), {}),
        (ValueError, "strip of 13 pixels", (4, 3), {"start": 1}),
        (ValueError, "strip of 400000000 pixels", (20000, 20000), {}),
        (ValueError, "gaps smaller", (20000, 20000), {"tiles": [square]}),
        (ValueError, "Tile(1, 1, 2, 2) overlaps", (4, 3), {"tiles": [square, Tile(1, 1, 2, 2)]}),
        (ValueError, "move one", (3, 3), {"tiles": [Tile(1, 0, 1, 3), Tile(0, 1, 3, 1)]}),
        (ValueError, "Tile(3, 0, 2, 2) leaves", (4, 3), {"tiles": [Tile(3, 0, 2, 2)]}),
        (ValueError, "move the tile", (4, 3), {"tiles": [Tile(0, 2, 2, 2)]}),
        (ValueError, "move the tile", (4, 3), {"tiles": [Tile(0, -1, 2, 2)]}),
        (ValueError, "each Tile", (4, 3), {"tiles": [square], "zigzag": True}),
        (ValueError, "'bottom right'", (4, 3), {"corner": "left"}),
        (ValueError, "height must be 1 or more", (4, 0), {}),
        (ValueError, "start must be 0 or more", (2, 2), {"start": -1}),
        (TypeError, "width must be a whole number", (2.5, 2), {}),
        (TypeError, "width must be a whole number", ("2", 2), {}),
        (ValueError, "give fewer tiles", (4, 3), {"tiles": range(10**9)}),
        (ValueError, "tiles[12] has no pixel", (4, 3), {"tiles": forever(square)}),
        (TypeError, "list such as", (4, 3), {"tiles": []}),
        (TypeError, "list such as", (4, 3), {"tiles": square}),
        (TypeError, "list such as", (4, 3), {"tiles": [(0, 0, 2, 2)]}),
    ):
        refuses(kind, words, Panel, pixels, *size, **options)
    refuses(TypeError, "needs an SK68xx", Panel, [0] * 4, 2, 2)


def case_bad_drawing_changes_nothing():
    panel = painted(Panel(quiet(6), 3, 2))
    before = bytes(panel.buffer)
    for at in ((3, 0), (0, 2), (-1, 0), (0, -1)):
        refuses(IndexError, "x runs from 0 to 2, and y from 0 to 1", assign, panel, at, 0)
    for at in (1, (1.5, 0), (0, 0, 0), ("a", 0)):
        refuses(TypeError, "panel[x, y]", assign, panel, at, 0)
    refuses(ValueError, "0 to 255", assign, panel, (0, 0), (1, 2, 256))
    refuses(ValueError, "0 to 255", panel.fill, "red")
    for size in (0, 15, 19, 24):
        refuses(ValueError, "give 18 bytes", panel.blit, bytes(size))
    refuses(ValueError, "scale or clip", panel.blit, array("h", [0] * 17 + [256]))
    refuses(TypeError, "adafruit_imageload", panel.blit, "eighteen_chars.bmp")
    refuses(TypeError, "into bytes", panel.blit, [0] * 18)
    refuses(TypeError, "x= and y=", panel.blit, bytes(18), 2)
    refuses(TypeError, "x must be a whole number", panel.blit, bytes(18), x=0.5)
    if numpy:
        for shape in ((5, 3), (2, 3), (2, 9), (3, 6)):
            refuses(ValueError, "shape (6, 3)", panel.blit, numpy.zeros(shape))
        refuses(ValueError, "scale or clip", panel.blit, numpy.zeros((6, 3)) - 1)
    equal(bytes(panel.buffer), before)


def case_a_frame_makes_no_buffer():
    def showing(make_frame):
        def action_for(n):
            panel = Panel(quiet(n), n // 3, 3, columns=True, zigzag=True)
            frame = make_frame(n)
            return lambda: (panel.blit(frame), panel.show())

        return action_for

    makes_no_buffer(showing(lambda n: bytes(n * 3)))
    makes_no_buffer(lambda n: Panel(quiet(n), 2, 2, points=[(1, 1)] * n).show)
    if numpy:
        makes_no_buffer(showing(lambda n: numpy.zeros((n, 3), dtype=numpy.uint8)))
