# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The panel recipes read files of each kind that users have."""

import json
import math
import re
import shutil

import numpy
import pytest
from PIL import Image

from tools.emulator import ROOT

# After a recipe has made its panel: give each cell its own colour, and see which pixels take it.
WHERE = """
for y in range(panel.height):
    for x in range(panel.width):
        panel[x, y] = (x, y, 1)
panel.show()
print("cells", [[x, y] if is_lit else [] for x, y, is_lit in pixels])
"""


def source_of(name):
    return (ROOT / f"examples/sk68xx_{name}.py").read_text("utf-8")


@pytest.fixture
def cells_of(play, tmp_path):
    """Where a recipe puts each pixel, given a file. A dark pixel gives None."""

    def call(name, file=None, content=None, width=None):
        if file:
            (tmp_path / file).write_text(json.dumps(content), "utf-8")
        source = source_of(name).replace("WIDTH = None", f"WIDTH = {width}")
        done = play(source.partition("while True:")[0] + WHERE)
        if done.returncode:
            return done.stderr
        return [tuple(at) or None for at in json.loads(re.search("cells (.*)", done.stdout)[1])]

    return call


def test_each_ring_is_round_and_runs_clockwise_from_the_top(cells_of):
    cells = cells_of("rings")
    assert len(set(cells)) == 241
    assert [cells[n] for n in (0, 15, 30, 45, 60, 240)] == [
        *((16, 0), (32, 16), (16, 32), (0, 16)),
        *((16, 2), (16, 16)),
    ]
    radii = [2 * round(math.dist(cell, (16, 16)) / 2) for cell in cells]
    assert [radii.count(radius) for radius in range(0, 17, 2)] == [1, 8, 12, 16, 24, 32, 40, 48, 60]


@pytest.mark.parametrize(
    ("ledmap", "width", "cells"),
    [
        ({"width": 3, "height": 2, "map": [2, -1, 1, -1, 0, -1]}, None, [(1, 1), (2, 0), (0, 0)]),
        ({"map": [2, -1, 1, -1, 0, -1]}, 2, [(0, 2), (0, 1), (0, 0)]),
        ({"width": 2, "map": [3, -1, 1]}, None, [None, (0, 1), None, (0, 0)]),
        ({"width": 2, "map": [0, 1, 0, -1]}, None, [(0, 1), (1, 0)]),
    ],
    ids=["whole", "no width", "LEDs left out and a short row", "an LED named twice"],
)
def test_a_ledmap(cells_of, ledmap, width, cells):
    assert cells_of("ledmap", "ledmap.json", ledmap, width) == cells


def test_a_ledmap_with_no_width_asks_for_one(cells_of):
    assert "has no width: set WIDTH" in cells_of("ledmap", "ledmap.json", {"map": [0, 1]})


@pytest.mark.parametrize(
    ("measured", "cells"),
    [
        (
            [[-0.5, 9, -1.9], [0.5, -9, 1.9], [0.51, 0, 1.89], [-0.1, 0, -0.1]],
            [(0, 19), (5, 0), (5, 0), (2, 10)],
        ),
        ([[100, 7], [290, 7], [200, 57]], [(0, 5), (19, 5), (10, 0)]),
    ],
    ids=["floats, negatives, a third axis and a shared cell", "two axes"],
)
def test_measured_coordinates_keep_their_proportions(cells_of, measured, cells):
    assert cells_of("measured", "tree.json", measured) == cells


@pytest.mark.parametrize("name", ["deep.png", "deep.pgm"])
def test_the_pi_recipe_scales_16_bit_greys(play, tmp_path, name):
    Image.fromarray(numpy.full((20, 20), 16_384, "u2")).save(tmp_path / name)
    done = play(source_of("pi_gif").replace("ripples.gif", name), "--frames", 1)
    assert "64 x white (64, 64, 64)" in done.stdout


def test_the_pi_recipe_turns_a_photo_upright(play, tmp_path):
    photo, exif = Image.new("RGB", (8, 8)), Image.Exif()
    photo.paste((90, 0, 0), (0, 0, 1, 8))
    exif[0x0112] = 6  # its left side is the top
    photo.save(tmp_path / "photo.png", exif=exif)
    done = play(source_of("pi_gif").replace("ripples.gif", "photo.png"), "--frames", 1)
    assert "8 x red (90, 0, 0), 56 x off" in done.stdout


def test_the_sign_keeps_its_gifs_pace(play, tmp_path):
    shutil.copy(ROOT / "examples/waves.gif", tmp_path)
    output = play(source_of("sign"), "--frames", 30).stdout
    assert float(re.search(r"30 frames, ([\d.]+) fps", output)[1]) == pytest.approx(25, abs=0.5)
