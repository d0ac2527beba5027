# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""No picture drops a lit pixel, however long the strip or brief the frame."""

import re

import numpy
import pytest
from helpers.datasheets import RGB, RGBY
from PIL import Image, ImageSequence
from scipy import ndimage

from sk68xx_sim._drawing.shapes import read
from sk68xx_sim._drawing.shutter import exposed
from sk68xx_sim._drawing.text import picture
from sk68xx_sim._lineup import Lineup

START = """
import time, board
from sk68xx_pixels import SK68xx
def strip(n, pin=board.D2): return SK68xx(pin, n, "SK5812", auto_write=False)
"""


def is_red(image):
    red, green, blue = numpy.asarray(image.convert("RGB"), int).transpose(2, 0, 1)
    return (red > green + 25) & (red > blue + 25)


def red_marks(image):
    return ndimage.label(is_red(image))[1]


def pictures_in(path):
    with Image.open(path) as image:
        return [(each.copy(), each.info.get("duration")) for each in ImageSequence.Iterator(image)]


def saved(play, tmp_path, kind, script, *options):
    done = play(START + script, f"--{kind}", "out", *options)
    assert (done.returncode, done.stderr) == (0, "")
    return pictures_in(tmp_path / "out")


@pytest.mark.parametrize("first", [0, 1])
def test_every_other_pixel_of_600_makes_300_stripes(play, tmp_path, first):
    script = f"p = strip(600); p[{first}::2] = [0xFF0000] * 300; p.show()"
    ((png, _),) = saved(play, tmp_path, "png", script)
    assert red_marks(png) == 300


@pytest.mark.parametrize(
    ("kind", "n", "layout"),
    [
        *(("png", n, "ring") for n in (401, 1201, 65535)),
        *(("gif", 65535, layout) for layout in ("ring", "1x65535", "65535x1", "256x256")),
        ("gif", 1500, "1500x1"),
        ("gif", 64, "8x8"),
    ],
)
def test_lone_pixels_leave_marks_however_faint(play, tmp_path, kind, n, layout):
    script = f"""
p = strip({n})
p[{n // 2}] = 0x00FF00
for index in (0, {n // 7}, {n // 3}, {n * 6 // 7}): p[index] = 0x010000
p.show()
"""
    ((image, _),) = saved(play, tmp_path, kind, script, "--layout", layout)
    assert red_marks(image) == 4


@pytest.mark.parametrize(("frames", "pause"), [(9000, 0), (9000, 0.05), (3000, 0), (30, 9)])
def test_one_frame_among_many_leaves_a_mark(play, tmp_path, frames, pause):
    script = f"""
p = strip(1)
for frame in range({frames}):
    p[0] = 0xFF0000 if frame in (0, {frames // 3 + 1}, {frames - 2}) else 0
    p.show()
    if not any(p[0]): time.sleep({pause})
"""
    gif = saved(play, tmp_path, "gif", script, "--png", "chart")
    ((png, _),) = pictures_in(tmp_path / "chart")
    marks = [(red_marks(image), ms) for image, ms in gif]
    assert red_marks(png) == sum(count for count, _ in marks) == 3
    lit_ms = sum(ms for count, ms in marks if count)
    assert lit_ms <= max(3 * 20, sum(ms for _, ms in marks) / 100)  # a flash stays brief


def test_frames_on_the_way_to_a_colour_do_not_smear_the_gif(play, tmp_path):
    script = """
p = SK68xx(board.D2, 8, "SK5812")
for color in (0xFF0000, 0x0000FF, 0x00FF00):
    for index in range(8): p[index] = color
    time.sleep(1)
"""
    pictures = saved(play, tmp_path, "gif", script)
    assert [is_red(image).any() for image, _ in pictures] == [True, False, False]


def test_the_png_has_every_strip(play, tmp_path):
    script = """
for pin in range(20):
    p = strip(3, getattr(board, f"D{pin}")); p[1] = 0xFF0000; p.show()
"""
    ((png, _),) = saved(play, tmp_path, "png", script)
    assert red_marks(png) == 20


@pytest.mark.parametrize("layout", [None, "128x40", "8x640,zigzag", "640x8,columns", "ring"])
@pytest.mark.parametrize(("width", "height"), [(79, 20), (11, 1), (11, 2), (200, 45)])
@pytest.mark.parametrize("n", [2, 39, 1540, 5120])
def test_a_terminal_shows_any_pixel_within_its_window(layout, width, height, n):
    chain, shape = Lineup([(RGB, n - 1), (RGBY, 1)]), layout and read(layout)
    for byte in (0, chain.size // 3, chain.size - 5, chain.size - 1):
        state = bytes(byte) + b"\1" + bytes(chain.size - byte - 1)
        rows = picture(chain, state, width, height, shape)
        inks = re.findall(r"38;2;([\d;]+)m●", "".join(rows))
        (lit,) = [ink for ink in inks if ink != "40;40;40"]
        assert max(map(int, lit.split(";"))) > 60
        assert len(rows) <= height
        assert max(len(re.sub(r"\x1b.*?m", "", row)) for row in rows) <= width
        assert len(inks) == n or height == 1 or "Shrunk" in "".join(rows)


def test_a_shared_dot_has_the_light_of_each_pixel():
    state = b"\0\xff\0" + b"\0\0\xff" * 999  # one red pixel, and blue ones
    (row,) = picture(Lineup([(RGB, 1000)]), state, 12, 1)
    assert re.findall(r"38;2;([\d;]+)m", row) == ["255;0;255"] + ["0;0;255"] * 9


def test_a_flash_keeps_its_hue_and_leaves_other_pixels_alone():
    chain = Lineup([(RGBY, 1), (RGB, 1)])
    before, flash = bytes([9, 255, 0, 0, 0, 0, 200]), bytes([99, 255, 0, 0, 0, 0, 100])
    assert exposed(chain, before, [flash, bytes(7)]) == (99, 255, 0, 0, 0, 0, 0)
