# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``blit``, the same on every runtime. test_whole_frames.py has NumPy and images."""

from array import array

from recorder import Recorder
from rig import (
    IN_EMULATOR,
    RGB,
    RGBY,
    equal,
    makes_no_buffer,
    refuses,
    sent,
    strip,
)

from sk68xx_chain import Chain
from sk68xx_pixels import SK68xx

try:
    from ulab import numpy
except ImportError:
    numpy = None


class Subclass(SK68xx):
    pass


KINDS = (
    lambda output, n: SK68xx(output, n, RGB),
    lambda output, n: SK68xx(output, n, RGBY),
    lambda output, n: SK68xx(output, n, RGBY, bpp=3),
    lambda output, n: Subclass(output, n, RGB),
    lambda output, n: Chain(output, [(RGB, 1), (RGBY, n - 2), (RGB, 1)]),
    lambda output, n: Chain(output, [(RGB, 2), (RGBY, n), (RGB, 1)]).segments[1],
)


def each_kind():
    """Four pixels of everything that has blit, with the output that shows their frames."""
    for make in KINDS:
        output = Recorder()
        yield make(output, 4), output


def acts_as_tuples(data, rows, start=0, **options):
    for (pixels, output), (peer, peers_output) in zip(each_kind(), each_kind()):
        pixels.fill((9, 8, 7, 6))
        peer.fill((9, 8, 7, 6))
        pixels.blit(data, start, **options)
        for number, row in enumerate(rows):
            peer[start + number] = row
        equal(list(pixels), list(peer))
        equal((output.frame, output.count), (peers_output.frame, 2))


def changes_nothing(kind, words, data, *args, **options):
    for pixels, output in each_kind():
        pixels.fill((9, 8, 7))
        refuses(kind, words, pixels.blit, data, *args, **options)
        equal(([color[:3] for color in pixels], output.count), ([(9, 8, 7)] * 4, 1))


def case_it_sends_green_first_and_keeps_greys_off_the_yellow_die():
    pixels = strip(3, RGBY)
    pixels.blit(b"\x01\x02\x03\x28\x28\x28", 1)
    pixels.blit(b"\x00\x00\x00\xff", width=4)
    pixels.auto_write = False
    pixels.blit(bytes(9))
    sent("00000000 02010300 28282800", "000000ff 02010300 28282800")


def case_with_no_auto_write_it_sends_nothing():
    for pixels, output in each_kind():
        pixels.auto_write = False
        pixels.blit(bytes(range(12)))
        pixels.blit(bytes(range(8)), 1, width=4)
        equal((pixels[2][:3], pixels.auto_write, output.count), ((4, 5, 6), False, 0))


def case_bytes_of_any_kind_set_what_tuples_would():
    flat = bytes(range(1, 13))
    for data in (flat, bytearray(flat), memoryview(b"\xff" + flat)[1:], array("B", flat)):
        acts_as_tuples(data, [(1, 2, 3), (4, 5, 6), (7, 8, 9), (10, 11, 12)])
        acts_as_tuples(data, [(1, 2, 3, 4), (5, 6, 7, 8), (9, 10, 11, 12)], 1, width=4)
    for start in range(4):
        acts_as_tuples(b"\x05\x05\x05", [(5, 5, 5)], start)
    acts_as_tuples(b"", [], 4)


def case_other_numbers_are_truncated():
    acts_as_tuples(array("H", [0, 128, 255]), [(0, 128, 255)], 2)
    acts_as_tuples(memoryview(array("b", [1, 2, 127])), [(1, 2, 127)])
    acts_as_tuples(array("f", [-0.5, 1.75, 255.5, 2.5]), [(0, 1, 255, 2)], 1, width=4)


def case_bad_data_is_named_and_changes_nothing():
    for code, bad in (("H", 256), ("b", -1), ("f", -1), ("f", 256), ("f", float("nan"))):
        changes_nothing(ValueError, "0 to 255", memoryview(array(code, [1, 2, 3, 4, 5, bad])))
    changes_nothing(ValueError, "whole pixels of 3", bytes(4))
    changes_nothing(ValueError, "whole pixels of 4", bytes(6), width=4)
    for width in (0, 2, 5, None):
        changes_nothing(ValueError, "3 or 4", bytes(12), width=width)
    for length, start in ((15, 0), (6, 3), (3, -1), (0, 5)):
        changes_nothing(IndexError, "do not fit among 4", bytes(length), start)
    changes_nothing(TypeError, "", bytes(3), 0.5)
    for data in ([1, 2, 3], "abc", None, 3):
        changes_nothing(TypeError, "bytes or an array", data)


class PackedBitmap(bytearray):
    """Like a ``displayio.Bitmap``, it offers bytes that are not its pixels."""

    width = height = 2


def case_a_bitmap_is_sent_to_the_panel():
    bitmap = __import__("displayio").Bitmap(12, 1, 256) if IN_EMULATOR else PackedBitmap(12)
    changes_nothing(TypeError, "Panel", bitmap)


def case_after_deinit_it_is_refused():
    for part in (RGB, RGBY):
        pixels = SK68xx(Recorder(), 1, part)
        pixels.deinit()
        refuses(ValueError, "deinit", pixels.blit, bytes(3))


def blit_makes_no_buffer(data_for, **options):
    def blit_for(n):
        pixels, data = make(Recorder(), n), data_for(n)
        pixels.auto_write = False
        return lambda: pixels.blit(data, **options)

    for make in KINDS:  # noqa: B007
        makes_no_buffer(blit_for)


def case_bytes_make_no_buffer():
    blit_makes_no_buffer(lambda n: bytes(n * 3))
    blit_makes_no_buffer(lambda n: memoryview(bytes(n * 4)), width=4)


def case_an_array_of_ulab_may_have_any_strides():
    if not numpy:
        return
    table = numpy.array(range(16), dtype=numpy.uint8).reshape((4, 4))
    for view in (table, table[::-1], table[:, ::-1], table[1:, :3], table[::2, 1:], table.T):
        acts_as_tuples(view, [tuple(row) for row in view.tolist()], 4 - len(view))
    acts_as_tuples(table[1:2, :3], [(4, 5, 6)], 2)
    flat = table.flatten()
    acts_as_tuples(flat[::-2], [(15, 13, 11, 9), (7, 5, 3, 1)], 1, width=4)
    acts_as_tuples(flat[1:7], [(1, 2, 3), (4, 5, 6)], 2)


def case_an_array_of_ulab_is_truncated_or_refused():
    if not numpy:
        return
    floats = numpy.array([[-0.5, 1.75, 255.5, 2.5], [4, 5, 6, 0.9]])
    acts_as_tuples(floats, [(0, 1, 255, 2), (4, 5, 6, 0)])
    acts_as_tuples(floats[::-1, ::-1], [(0, 6, 5, 4), (2, 255, 1, 0)], 1)
    for dtype in (numpy.uint16, numpy.int16, numpy.int8):
        acts_as_tuples(numpy.array([[1, 2, 127]], dtype=dtype)[:, ::-1], [(127, 2, 1)])
    acts_as_tuples(numpy.array([255, 0, 128], dtype=numpy.int16), [(255, 0, 128)])
    acts_as_tuples(numpy.zeros(0), [], 4)
    acts_as_tuples(numpy.array([1, 0, 1]) > 0, [(1, 0, 1)])
    for dtype, bad in ((numpy.uint16, 256), (numpy.int8, -1), (numpy.float, float("nan"))):
        changes_nothing(ValueError, "0 to 255", numpy.array([[1, 2, 3], [4, 5, bad]], dtype=dtype))
    changes_nothing(ValueError, "(4, 2)", numpy.zeros((4, 2), dtype=numpy.uint8))
    changes_nothing(IndexError, "do not fit", numpy.zeros((5, 3), dtype=numpy.uint8))


def case_an_array_of_uint8_makes_no_buffer():
    if numpy:
        blit_makes_no_buffer(lambda n: numpy.zeros((n, 3), dtype=numpy.uint8)[::-1])
