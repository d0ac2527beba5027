# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the preview draws: its colours, its layouts and split strips."""

import math
import re

import pytest
from helpers.datasheets import PARTS, RGB, RGBY
from PIL import Image, ImageSequence

from sk68xx_color import Correction
from sk68xx_pixels import SK68xx
from sk68xx_profiles import Profile
from sk68xx_sim import VirtualChain
from sk68xx_sim._drawing.light import glow, name_of
from sk68xx_sim._drawing.shapes import read
from sk68xx_sim._drawing.text import picture
from sk68xx_sim._lineup import Lineup

START = """
import time, board
from sk68xx_chain import Chain
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_spi import SPIOutput
from sk68xx_split import SplitOutput
"""
WAYS_TO_WHITE = [*((part, False) for part in PARTS), (RGBY, True)]


def drawn(part, color, brightness=1, **correction):
    leds = VirtualChain()
    strip = SK68xx(leds, 1, part, brightness=brightness, correction=Correction(**correction))
    strip.fill(color)
    drives = dict(zip("RGBW", leds.pixels[0]))
    state = bytes(drives[die] for die in strip.profile.byteorder)
    return glow(Lineup([(part, 1)]), state, max(state))[0]


@pytest.mark.parametrize(("part", "use_yellow"), WAYS_TO_WHITE)
@pytest.mark.parametrize("white", [None, 6500, 9000])
@pytest.mark.parametrize("brightness", [1, 0.2])
def test_daylight_and_the_parts_own_white_look_white(part, use_yellow, white, brightness):
    color = drawn(part, 0xFFFFFF, brightness, white=white, use_yellow=use_yellow)
    assert name_of(color) == "white" and min(color) > 0.95 * max(color)


@pytest.mark.parametrize(("part", "use_yellow"), WAYS_TO_WHITE)
def test_white_warms_as_the_temperature_falls(part, use_yellow):
    colour = pytest.importorskip("colour")
    whites = [drawn(part, 0xFFFFFF, white=k, use_yellow=use_yellow) for k in (5000, 3000, 2200)]
    assert all(red > green > blue for red, green, blue in whites)
    assert [name_of(color) for color in whites] == ["warm white", "warm white", "orange"]
    assert whites[0][2] > whites[1][2] > whites[2][2]
    light = colour.XYZ_to_sRGB(
        colour.xy_to_XYZ(colour.CCT_to_xy(2200, "Kang 2002")), apply_cctf_encoding=False
    )
    assert whites[2] == pytest.approx(255 * colour.cctf_encoding(light / max(light)), abs=30)


@pytest.mark.parametrize("color", [0xFFFF00, 0x80FF00, 0xFF8080, 0xFF1000, 0x4080FF])
def test_use_yellow_changes_the_dies_and_not_the_picture(color):
    assert drawn(RGBY, color, use_yellow=True) == pytest.approx(drawn(RGBY, color), abs=6)


@pytest.mark.parametrize("part", PARTS)
def test_pure_colours_are_the_screens_own(part):
    for color in [(255, 0, 0), (255, 255, 0), (0, 255, 0), (0, 255, 255), (255, 0, 255)]:
        assert drawn(part, color) == color


def test_the_yellow_die_is_yellow_even_where_its_wavelength_is_unknown():
    own = Profile("Own", "GRBY", idle_ma=1, typical_ma=[9] * 4, max_ma=[9] * 4)
    assert {name_of(drawn(part, (0, 0, 0, 255))) for part in (RGBY, own)} == {"yellow"}


def dots(layout, count):
    """The row and column of each pixel in a terminal, found by lighting it alone."""
    places = []
    for index in range(count):
        state = bytes(3 * index) + b"\0\xff\0" + bytes(3 * (count - index - 1))
        rows = picture(Lineup([(RGB, count)]), state, 200, 100, read(layout))
        plain = [re.sub(r"\x1b.*?m", "", row.replace("255;0;0m●", "m*"))[2:] for row in rows]
        places += [(y, row.index("*") / 2) for y, row in enumerate(plain) if "*" in row]
    return places


@pytest.mark.parametrize(
    ("layout", "rows"),
    [
        ("3x2", "012 345"),
        ("3 X 2, rows, zigzag", "012 543"),
        ("3x2,columns", "024 135"),
        ("3x2:zigzag:columns", "034 125"),
        ("2x1,straight", "01 23 45"),  # no pixel is left out
    ],
)
def test_a_matrix_follows_its_wiring(layout, rows):
    cells = {digit: (y, x) for y, row in enumerate(rows.split()) for x, digit in enumerate(row)}
    assert dots(layout, 6) == [cells[digit] for digit in "012345"]


@pytest.mark.parametrize("count", [4, 7, 12, 16, 24, 60])
def test_a_ring_runs_clockwise_from_the_top(count):
    places = dots("ring", count)
    top, radius = places[0]
    angles = [math.atan2(x - radius, radius - y) % math.tau for y, x in places]
    assert len(places) == count and top == 0 and angles == sorted(angles)
    assert all(abs(math.dist(place, (radius, radius)) - radius) < 0.6 for place in places)


@pytest.mark.parametrize(
    "options",
    [
        *(["--layout", text] for text in ("", "8", "0x8", "8x8,rows,columns", "ring,zigzag")),
    ],
)
def test_a_bad_layout_gets_an_example(play, options):
    done = play("print('ran')", *options)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert ",zigzag" in done.stderr


@pytest.mark.parametrize("layout", ["100000x100000", "1x" + "9" * 5000])
def test_a_huge_layout_is_told_the_limit(cli, layout):
    status, _, error = cli("run", "absent.py", "--layout", layout)
    assert status == 2 and "limit of 99,999 pixels a side" in error


@pytest.mark.parametrize("layout", ["ring", "1x65535"])
def test_the_longest_strip_makes_a_gif_of_a_sensible_size(play, tmp_path, layout):
    play(START + "SK68xx(board.D2, 65535, 'SK5812').fill(255)", "--layout", layout, "--gif", "a")
    with Image.open(tmp_path / "a") as gif:
        assert max(gif.size) <= 2001


DRAWING = """
for step in range(99):
    pixels[:] = [(200 >> index, step, index) for index in range(6)]
    time.sleep(0.1)
"""
GRID = "from adafruit_led_animation.grid import PixelGrid\nPixelGrid(pixels, 2, 3)"


@pytest.mark.parametrize(
    ("strip", "options"),
    [
        ("SK68xx({}, 6, 'SK5812')", ["--layout", "2x3,columns,zigzag"]),
        ("SK68xx({}, 6, 'SKC6812RGBY')", ["--layout", "4x2"]),
        ("Chain({}, [('SK5812', 1), ('SKC6812RGBY', 5)])", ["--layout", "ring"]),
        ("SK68xx({}, 6, 'SK5812')\n" + GRID, []),
    ],
)
def test_a_split_strip_looks_as_it_does_on_one_line(play, tmp_path, strip, options):
    inner = "SplitOutput([(board.D3, 1), (SPIOutput(board.SPI()), 3)])"
    outputs = {"one": "board.D2", "split": f"SplitOutput([(PIOOutput(board.D2), 2), ({inner}, 4)])"}
    seen = {}
    for name, output in outputs.items():
        script = f"{START}pixels = {strip.format(output)}{DRAWING}"
        summary = play(script, "--frames", 3, "--gif", name, *options).stdout
        with Image.open(tmp_path / name) as gif:
            gif.seek(gif.n_frames - 1)
            title = re.findall(r"(?m)^(\S+): (.*, 3 frames)", summary)
            seen[name] = [what for _, what in title], gif.n_frames, gif.convert("RGB").tobytes()
    assert seen["split"] == seen["one"] and [pins for pins, _ in title] == ["D2+D3+MOSI"]


def test_a_split_strip_keeps_a_signal_and_a_latch_for_each_line(play, tmp_path):
    script = START + "SK68xx(SplitOutput([(board.D2, 2), (board.D3, 3)]), 5, 'SK5812').fill(255)"
    output = play(script, "--part", RGBY, "--vcd", "out.vcd").stdout
    assert "1 x blue (0, 0, 255, 0), 1 x off (0, 0, 0, 0), 1 x blue (0, 0, 255, 0)" in output
    vcd = (tmp_path / "out.vcd").read_text()
    wires = re.findall(r"\$var wire 1 (\S+) (\S+)", vcd)
    assert {pin: vcd.count(f"\n1{code}") for code, pin in wires} == {"D2": 2 * 24, "D3": 3 * 24}


ONE_BY_ONE = """
from sk68xx_panel import Panel, Tile
from sk68xx_zone import Zone
{}
for index in range(len(pixels)):
    pixels.fill(0)
    pixels[index] = 0xFF0000
    pixels.show()
    time.sleep(1)
"""
SEVEN = "pixels = SK68xx(board.D2, 7, 'SK5812', auto_write=False)\n"
TILES = "[Tile(3, 1, 2, 2, zigzag=True, corner='bottom right'), Tile(0, 0, 1, 3)]"
CHAIN = "pixels = Chain(board.D2, [('SK5812', 2), ('SKC6812RGBY', 5)], auto_write=False)\n"


@pytest.mark.parametrize(
    ("program", "options", "rows"),
    [
        (SEVEN + f"Panel(pixels, 5, 3, tiles={TILES})", [], "4 5..23 6..10"),
        (SEVEN + "Panel(pixels, 7, 1)", ["--layout", "4x2"], "0123 456"),
        (SEVEN + "Panel(Zone(pixels, [6, 0, 5, 1]), 2, 2)", [], "60 51 . 234"),
        (CHAIN + "Panel(pixels.segments[1], 2, 2, columns=True, start=1)", [], "35 46 . 012"),
        (
            SEVEN + "Panel(pixels, 2, 2).show(); Panel(pixels, 4, 1); Panel(pixels, 1, 3, start=4)",
            [],
            "01 23 . 4 5 6",
        ),
    ],
)
def test_a_programs_panel_is_drawn_in_its_shape(play, tmp_path, program, options, rows):
    done = play(START + ONE_BY_ONE.format(program), "--gif", "a.gif", *options)
    assert (done.returncode, done.stderr) == (0, "")
    cells = {mark: (x, y) for y, row in enumerate(rows.split()) for x, mark in enumerate(row)}
    with Image.open(tmp_path / "a.gif") as gif:
        reds = [frame.convert("RGB").getchannel("R") for frame in ImageSequence.Iterator(gif)]
    boxes = filter(None, [red.point(lambda drive: drive > 200).getbbox() for red in reds])
    # A cell is 32 dots wide, and the margin is one cell.
    assert [(x // 32 - 1, y // 32 - 1) for x, y, _, _ in boxes] == [cells[n] for n in "0123456"]


def test_a_terminal_shows_a_panel_that_is_made_after_the_first_frame(play):
    script = """
from sk68xx_panel import Panel
from sk68xx_sim._drawing.text import picture
from sk68xx_sim._run.hardware._pins import Peripheral
pixels = SK68xx(board.D2, 6, 'SK5812')
for start in (0, 3):
    Panel(pixels, 1, 3, start=start).show()
    (strip,) = Peripheral.wiring.strips
    rows = picture(strip.lineup, strip.state, 80, 24, strip.shape)
    print("rows", *[row.count("●") for row in rows])
"""
    assert re.findall("rows (.*)", play(START + script).stdout) == ["1 1 1 0 3", "1 1 1 0 1 1 1"]
