# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A frame from bytes, NumPy or Pillow, on CPython."""

import ctypes
import itertools
import tracemalloc

import numpy
import pytest
from helpers.datasheets import RGB, RGBY
from helpers.fake_spi import Bus
from helpers.recorder import Recorder
from helpers.tracing import for_each_line
from PIL import Image

from sk68xx_chain import Chain
from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_sim._builtins import ulab
from sk68xx_spi import SPIOutput

ROWS = [(1, 2, 3), (40, 40, 40), (255, 0, 7), (0, 0, 0)]
FORMS = {
    "bytes": bytes(sum(ROWS, ())),
    "memoryview": memoryview(bytes(sum(ROWS, ()))),
    "pillow": Image.fromarray(numpy.array(ROWS, "u1").reshape(2, 2, 3)).tobytes(),
    "rows": numpy.array(ROWS, "u1"),
    "image": numpy.array(ROWS).reshape(2, 2, 3),
    "floats": numpy.array(ROWS) + 0.5,
    "strided": numpy.array(ROWS, "u1")[::-1, ::-1].copy()[::-1, ::-1],
    "packed": numpy.array([0x010203, 0x282828, 0xFF0007, 0]),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("part", "fourth"), [(RGB, ""), (RGBY, "00")])
def test_every_form_gives_the_same_frame(form, part, fourth):
    output = Recorder()
    SK68xx(output, 4, part)[:] = FORMS[form]
    assert output.frame.hex() == fourth.join(["020103", "282828", "00ff07", "000000", ""])
    assert output.count == 1


@pytest.mark.parametrize("form", FORMS)
def test_every_form_crosses_the_joint_of_a_chain(form):
    output = Recorder()
    Chain(output, [(RGB, 1), (RGBY, 3)])[:] = FORMS[form]
    assert output.frame.hex() == "020103" + "28282800" + "00ff0700" + "00000000"


@pytest.mark.parametrize(
    "frame",
    [
        bytes(11),
        numpy.full((4, 3), 256),
        numpy.full((4, 3), -1),
        numpy.full((4, 3), numpy.nan),
        numpy.zeros((4, 2)),
    ],
)
def test_a_bad_frame_changes_nothing(frame):
    pixels = SK68xx(Recorder(), 4, RGB)
    pixels[:] = ROWS
    with pytest.raises(ValueError, match="colour"):
        pixels[:] = frame
    assert list(pixels) == ROWS


PICTURES = {name: form for name, form in FORMS.items() if name != "packed"} | {
    "flat": numpy.array(ROWS).ravel(),
    "flat backwards": numpy.array(ROWS, "u1").ravel()[::-1].copy()[::-1],
    "by column": numpy.asfortranarray(numpy.array(ROWS, "u1")),
    "below zero": numpy.where(numpy.array(ROWS) == 0, -0.5, ROWS).astype("f2"),
    "big-endian": numpy.array(ROWS, ">u2"),
    "view with rows": memoryview(bytes(sum(ROWS, ()))).cast("B", (4, 3)),
    "wide view with rows": memoryview(numpy.array(ROWS, "u2")),
    "view with a step": memoryview(bytes(numpy.repeat(numpy.array(ROWS, "u1"), 2)))[::2],
    "pillow image": Image.fromarray(numpy.array(ROWS, "u1").reshape(2, 2, 3)),
    "ulab": ulab.numpy.array([row[::-1] for row in ROWS], dtype=ulab.numpy.uint8)[:, ::-1],
    "ulab floats": ulab.numpy.array(ROWS) + 0.5,
}


@pytest.mark.parametrize("form", PICTURES)
def test_blit_takes_every_form(form):
    output = Recorder()
    Chain(output, [(RGB, 2), (RGBY, 3)]).blit(PICTURES[form], 1)
    assert output.frame.hex() == "000000" + "020103" + "28282800" + "00ff0700" + "00000000"
    assert output.count == 1


def test_blit_takes_a_fourth_float_as_any_other():
    pixels = SK68xx(Recorder(), 1, RGBY)
    pixels.blit(numpy.array([[1.5, 2, 3, 200.5]]))
    assert pixels[0] == (1, 2, 3, 200)


@pytest.mark.parametrize(
    ("data", "kind", "words"),
    [
        (numpy.full((4, 3), 256), ValueError, "0 to 255"),
        (numpy.full((4, 3), -1), ValueError, "0 to 255"),
        (numpy.array([[1, 2, numpy.nan]]), ValueError, "0 to 255"),
        (numpy.zeros((4, 2)), ValueError, "3 or 4 values"),
        (numpy.zeros((1, 1, 1, 3)), ValueError, "3 or 4 values"),
        (numpy.uint8(3), ValueError, "3 or 4 values"),
        (numpy.zeros(4), ValueError, "whole pixels"),
        (numpy.zeros((3, 2, 3)), IndexError, "6 pixels"),
        (numpy.array([["1", "2", "3"]]), TypeError, "numbers"),
        (Image.new("RGBA", (2, 2)), ValueError, "convert"),
    ],
)
def test_a_bad_picture_changes_nothing(data, kind, words):
    pixels = SK68xx(Recorder(), 4, RGB)
    pixels[:] = ROWS
    with pytest.raises(kind, match=words):
        pixels.blit(data)
    assert list(pixels) == ROWS


def test_a_colour_may_hold_numpys_narrow_numbers():
    pixels = SK68xx(Recorder(), 1, RGB)
    pixels.fill(tuple(numpy.array([1, 2, 255], "u1")))
    assert pixels[0] == (1, 2, 255)


def test_a_view_with_rows_is_not_taken_for_flat_bytes():
    chain = Chain(Recorder(), [(RGB, 1)])
    with pytest.raises(ValueError, match="colour"):
        chain[:] = memoryview(bytes(9)).cast("B", (3, 3))


def test_a_slice_takes_the_rows_of_a_ulab_array():
    pixels = SK68xx(Recorder(), 4, RGB)
    pixels[:] = PICTURES["ulab"]
    assert list(pixels) == ROWS


def lines_run(action):
    lines = itertools.count()
    for_each_line(action, lines.__next__)
    return next(lines)


@pytest.mark.parametrize("part", [RGB, RGBY])
@pytest.mark.parametrize("convert", [numpy.ndarray.tobytes, numpy.asarray])
def test_no_python_runs_for_each_pixel(part, convert):
    def cost(n):
        correction = Correction(gamma=2.2, white=6500)
        pixels = SK68xx(
            SPIOutput(Bus()), n, part, brightness=0.5, correction=correction, max_current=2 * n
        )
        frame = convert(numpy.full((n, 3), 200, "u1"))

        def draw():
            pixels.fill(1)
            pixels[:] = frame
            pixels.blit(frame)

        draw()  # the first frame at a brightness makes its table
        return lines_run(draw)

    assert cost(1000) == cost(10)


def peak_bytes(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("dtype", ["u1", "f4"])
@pytest.mark.parametrize(
    ("write", "kind"),
    [
        (lambda pixels, huge: pixels.blit(huge), IndexError),
        (lambda pixels, huge: pixels.__setitem__(slice(None), huge), ValueError),
        (lambda pixels, huge: pixels.__setitem__(0, huge), ValueError),
        (lambda pixels, huge: pixels.fill(huge), ValueError),
    ],
)
def test_a_huge_array_is_refused_from_its_shape_and_in_few_words(write, kind, dtype):
    huge = numpy.broadcast_to(numpy.zeros((300, 3), dtype), (10_000, 300, 3))

    def refuse():
        with pytest.raises(kind) as caught:
            write(pixels, huge)
        assert len(str(caught.value)) < 200

    for pixels in (SK68xx(Recorder(), 300, RGB), Chain(Recorder(), [(RGB, 1), (RGBY, 299)])):  # noqa: B007
        assert peak_bytes(refuse) < 1_000_000


@pytest.mark.parametrize("name", ["n", "part", "brightness", "correction", "dither", "max_current"])
def test_a_huge_setting_is_refused_in_few_words(name):
    with pytest.raises((TypeError, ValueError)) as caught:
        SK68xx(Recorder(), **{"n": 1, "part": RGB, name: [[0] * 1000] * 10})
    assert len(str(caught.value)) < 250


@pytest.mark.parametrize("number", [numpy.uint8, numpy.int16, numpy.uint64])
def test_blit_takes_numpys_narrow_numbers_for_start_and_width(number):
    pixels = SK68xx(Recorder(), 400, RGB)
    pixels.blit(b"\1\2\3" * 100, number(200), width=number(3))
    assert list(pixels) == [(0, 0, 0)] * 200 + [(1, 2, 3)] * 100 + [(0, 0, 0)] * 100


@pytest.mark.parametrize("kind", [ctypes.c_ubyte, ctypes.c_uint16, ctypes.c_int32, ctypes.c_float])
def test_blit_takes_the_arrays_of_ctypes(kind):
    for data in ((kind * 12)(*sum(ROWS, ())), (kind * 3 * 4)(*ROWS)):
        for form in (data, memoryview(data)):
            pixels = SK68xx(Recorder(), 4, RGB)
            pixels.blit(form)
            assert list(pixels) == ROWS
    if kind is not ctypes.c_ubyte:
        with pytest.raises(ValueError, match="0 to 255"):
            pixels.blit((kind * 3)(1, 2, 256))
