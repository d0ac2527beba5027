# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Images, bitmaps and files on a panel. Pillow writes the files, and says what they hold."""

import ctypes
import random
import re
import subprocess
import sys
import textwrap
from importlib.metadata import distribution
from pathlib import Path

import numpy
import pytest
from helpers.datasheets import RGB, RGBY
from helpers.recorder import Recorder
from helpers.strips import strip_or_chain
from PIL import Image, ImageOps, ImageSequence

from sk68xx_chain import Chain
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
from sk68xx_zone import Zone
from tools import emulator

SIZE, GROUND = (5, 3), (9, 90, 200)
OFFSETS = [(0, 0), (-3, -1), (2, 1), (-1, 2), (5, 0), (-7, 0), (1, -400)]


@pytest.fixture
def panel():
    panel = Panel(SK68xx(Recorder(), 15, RGBY), *SIZE)
    panel.fill(GROUND)
    return panel


def noise(mode, size=(7, 5), seed=0):
    length = len(Image.new(mode, size).tobytes())
    return Image.frombytes(mode, size, random.Random(seed).randbytes(length))


def laid_over(image, x=0, y=0):
    """The panel's bytes with the image on it, by the definition of alpha."""
    image, drives = image.convert("RGBA"), []
    for row in range(SIZE[1]):
        for column in range(SIZE[0]):
            is_on = 0 <= column - x < image.width and 0 <= row - y < image.height
            *color, alpha = image.getpixel((column - x, row - y)) if is_on else (0, 0, 0, 0)
            drives += [
                round(under + (over - under) * alpha / 255) for over, under in zip(color, GROUND)
            ]
    return bytes(drives)


@pytest.mark.parametrize(
    "kind", [Image.Image.copy, numpy.asarray, lambda image: numpy.asarray(image) + 0.5]
)
@pytest.mark.parametrize("mode", ["RGB", "RGBA"])
def test_an_image_is_moved_clipped_and_blended(panel, kind, mode):
    for image in (noise(mode), noise(mode, (2, 1))):
        for x, y in OFFSETS:
            panel.fill(GROUND)
            panel.blit(kind(image), x=x, y=y)
            assert panel.buffer == laid_over(image, x, y)


def test_alpha_never_lights_the_yellow_die():
    output = Recorder()
    panel = Panel(SK68xx(output, 1, RGBY), 1, 1)
    panel.blit(numpy.array([[[1, 2, 3, 255]]]))
    panel.show()
    assert output.frame == b"\2\1\3\0"


GREY = {  # how each of Pillow's modes spells a middle grey
    **dict.fromkeys(["L", "I", "F"], 128),
    **dict.fromkeys(["LA", "La"], (128, 255)),
    **dict.fromkeys(["RGBA", "RGBa"], (128, 128, 128, 255)),
    **dict.fromkeys(["I;16", "I;16L", "I;16B", "I;16N"], 0x8010),
    **dict.fromkeys(["RGB", "YCbCr", "P", "PA"], (128, 128, 128)),
    "RGBX": (128, 128, 128, 0),
    "CMYK": (127, 127, 127, 0),
    "HSV": (0, 0, 128),
    "LAB": (137, 128, 128),
}


@pytest.mark.parametrize("mode", GREY)
def test_every_mode_of_pillow(panel, mode):
    image = Image.new("P" if mode == "PA" else mode, (2, 2), GREY[mode])
    panel.blit(image.convert("PA") if mode == "PA" else image)
    assert panel[1, 1] == pytest.approx((128, 128, 128), abs=1) and panel[2, 1] == GROUND


@pytest.mark.parametrize(("name", "first"), [("deep.png", GROUND), ("deep.pgm", (1, 1, 1))])
def test_a_file_of_16_bit_greys_is_scaled(panel, tmp_path, name, first):
    greys = numpy.array([[300, 0x4000, 0xFFFF]], "u2")
    Image.fromarray(greys).save(tmp_path / name, transparency=300)
    with Image.open(tmp_path / name) as image:
        panel.blit(image)
    assert [panel[x, 0] for x in range(3)] == [first, (64, 64, 64), (255, 255, 255)]


@pytest.mark.parametrize("name", ["deep.png", "deep.pgm", "deep.tif"])
@pytest.mark.parametrize("change", [Image.Image.copy, lambda image: ImageOps.fit(image, SIZE)])
def test_16_bit_greys_are_still_scaled_after_a_copy(panel, tmp_path, name, change):
    Image.fromarray(numpy.full((6, 10), 16_384, "u2")).save(tmp_path / name)
    with Image.open(tmp_path / name) as image:
        panel.blit(change(image))
    assert panel.buffer == bytes([64]) * 45


def test_16_bit_greys_are_told_from_the_whole_image_and_clipped_at_both_ends(panel):
    image = Image.fromarray(numpy.array([[-300, 200, 0, 0, 0, 70_000]], "i4"))
    panel.blit(image)
    panel.blit(image, x=-5, y=1)
    assert (panel[0, 0], panel[1, 0], panel[0, 1]) == ((0, 0, 0), (0, 0, 0), (255, 255, 255))


OPAQUE_BLACK = Image.new("RGBA", (2, 2), "black")


@pytest.mark.parametrize(
    "image",
    [OPAQUE_BLACK, numpy.asarray(OPAQUE_BLACK), memoryview(numpy.asarray(OPAQUE_BLACK))],
    ids=["pillow", "numpy", "view"],
)
def test_a_strip_sends_an_image_with_alpha_to_the_panel(image):
    output = Recorder()
    for pixels in (SK68xx(output, 4, RGBY), Chain(output, [(RGB, 1), (RGBY, 3)])):
        with pytest.raises(ValueError, match="Panel"):
            pixels.blit(image)
        assert not any(map(any, pixels)) and output.count == 0


@pytest.mark.parametrize("view", [lambda pixels: pixels, lambda pixels: Zone(pixels, [0, 1, 2, 3])])
@pytest.mark.parametrize("runs", [[(RGBY, 4)], [(RGBY, 4), ("SK5812-007", 1)]])
def test_a_slice_refuses_an_image_with_alpha_but_takes_rows_of_four(runs, view):
    pixels, image = view(strip_or_chain(Recorder(), runs)), numpy.asarray(OPAQUE_BLACK)
    with pytest.raises(ValueError, match="Panel"):
        pixels[:4] = image
    assert list(pixels[:4]) == [(0, 0, 0, 0)] * 4
    pixels[:2] = image[0]
    pixels.blit(image[1], 2)
    assert list(pixels[:4]) == [(0, 0, 0, 255)] * 4


def test_a_numpy_image_may_be_a_view_even_of_the_panel(panel):
    panel.blit(noise("RGB", SIZE))
    panel.blit(numpy.frombuffer(panel.buffer, "u1").reshape(3, 5, 3)[::-1, ::-1])
    assert panel.buffer == noise("RGB", SIZE).rotate(180).tobytes()


def test_a_computers_other_buffers_are_frames(panel):
    values = bytes(range(45))
    stepped = memoryview(bytes(value for value in values for _ in "ab"))[::2]
    rows = memoryview(values).cast("B", (15, 3))
    for frame in ((ctypes.c_ubyte * 45)(*values), stepped, rows):
        panel.fill(0)
        panel.blit(frame)
        assert panel.buffer == values


def test_only_what_shows_of_a_huge_image_is_read(panel):
    panel.blit(numpy.broadcast_to(numpy.float64(7), (10**6, 10**6, 3)), x=-999_999)
    assert (panel[0, 2], panel[1, 2]) == ((7, 7, 7), GROUND)


def test_numpys_small_integers_do_not_overflow():
    panel = Panel(SK68xx(Recorder(), 400, RGBY), numpy.uint8(20), numpy.uint8(20))
    panel[numpy.uint8(19), numpy.uint8(19)] = 0x010203
    panel.blit(Image.new("1", (1, 1), 1), x=numpy.uint8(18), y=numpy.uint8(19))
    assert panel.buffer[-6:] == b"\xff\xff\xff\1\2\3"


@pytest.mark.parametrize(
    ("picture", "kind", "words"),
    [
        (numpy.zeros((3, 5)), ValueError, "an image in colour"),
        (numpy.zeros((3, 3, 5)), ValueError, "(height, width, 3 or 4)"),
        (numpy.zeros((1, 3, 5, 3)), ValueError, "shape (15, 3)"),
        (numpy.full((3, 5, 3), 256), ValueError, "scale or clip"),
        (numpy.full((3, 5, 4), numpy.nan), ValueError, "scale or clip"),
        (numpy.full((3, 5, 3), "a"), TypeError, "numbers from 0 to 255"),
        (Path("heart.bmp"), TypeError, "Pillow"),
    ],
)
def test_a_bad_image_changes_nothing(panel, picture, kind, words):
    with pytest.raises(kind, match=re.escape(words)):
        panel.blit(picture)
    assert panel.buffer == bytes(GROUND) * 15


ONE_BY_ONE = """
import time, board
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
pixels = SK68xx(board.D2, 5, "SK5812", auto_write=False)
Panel(pixels, 1, 1, points=[None])
Panel(pixels, 4, 3, points=[(3, 0), None, (0, 2), (1, 1)], start=1)
for index in (1, 3, 4):
    pixels.fill(0)
    pixels[index] = 0xFF0000
    pixels.show()
    time.sleep(1)
"""


def test_the_preview_draws_points_in_their_shape(play, tmp_path):
    done = play(ONE_BY_ONE, "--gif", "a.gif")
    assert (done.returncode, done.stderr) == (0, "")
    with Image.open(tmp_path / "a.gif") as gif:
        reds = [frame.convert("RGB").getchannel("R") for frame in ImageSequence.Iterator(gif)]
    boxes = filter(None, [red.point(lambda drive: drive > 200).getbbox() for red in reds])
    # A cell is 32 dots wide, and the margin is one cell.
    assert [(x // 32 - 1, y // 32 - 1) for x, y, _, _ in boxes] == [(3, 0), (0, 2), (1, 1)]


def indexed(colors, seed=0):
    chance = random.Random(seed)
    image = Image.frombytes("P", (7, 5), bytes(chance.randrange(colors) for _ in range(35)))
    image.putpalette(chance.randbytes(colors * 3))
    return image


# Each file's picture, how it is saved, and whether a board keeps only 5, 6 and 5 bits of it.
STILLS = {
    "one_bit.bmp": (noise("1"), {}, False),
    "indexed.bmp": (indexed(200), {}, False),
    "true.bmp": (noise("RGB"), {}, True),
    "two_bits.png": (indexed(4), {"transparency": 1}, False),
    "indexed.png": (indexed(16), {"transparency": 3}, False),
    "true.png": (noise("RGB"), {}, True),
    "alpha.png": (noise("RGBA"), {}, True),  # adafruit_imageload drops its alpha
}
FRAMES = [indexed(9, seed).convert("RGB") for seed in range(3)]
FRAMES.append(FRAMES[-1].copy())
FRAMES[-1].paste((255, 255, 255), (2, 1, 4, 2))  # this frame is saved as a patch
LOADING = f"""
import adafruit_imageload, displayio, gifio
from sk68xx_panel import Panel
from sk68xx_pixels import SK68xx
import board
panel = Panel(SK68xx(board.GP2, 15, "{RGBY}"), *{SIZE})

def draw(label, *picture, **at):
    panel.fill({GROUND})
    try:
        panel.blit(*picture, **at)
    except (TypeError, ValueError) as error:
        print("error", label, type(error).__name__, error)
    print("drawn", label, bytes(panel.buffer).hex())

for name in {list(STILLS)}:
    picture = adafruit_imageload.load(name)
    for x, y in {OFFSETS}:
        draw("%s,%d,%d" % (name, x, y), *picture, x=x, y=y)

converter = displayio.ColorConverter(input_colorspace=displayio.Colorspace.RGB565_SWAPPED)
for name, count in (("patched.gif", 5), ("clear.gif", 1), ("trails.gif", 3), ("full.gif", 3)):
    use_palette = name == "clear.gif"
    with gifio.OnDiskGif(name, use_palette=use_palette) as gif:
        for number in range(count):
            print("delay", name, round(gif.next_frame() * 1000))
            draw("%s,%d" % (name, number), gif.bitmap, gif.palette if use_palette else converter)

bitmap, palette = displayio.Bitmap(5, 3, 4), displayio.Palette(2)
bitmap[4, 2] = 3
draw("no_palette", bitmap)
draw("short_palette", bitmap, palette)
draw("pbm", *adafruit_imageload.load("one_bit.pbm"))
draw("on_disk", displayio.OnDiskBitmap("indexed.bmp"), palette)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pictures")
    for name, (image, options, _) in STILLS.items():
        image.save(folder / name, **options)
    delays = [30, 40, 50, 60]
    FRAMES[0].save(folder / "patched.gif", save_all=True, append_images=FRAMES[1:], duration=delays)
    indexed(4).save(folder / "clear.gif", transparency=2, duration=70)
    noise("1").save(folder / "one_bit.pbm")
    save_a_moving_dot(folder)
    return folder


def save_a_moving_dot(folder):
    """As a GIF that asks for each frame to be cleared, and again by the manual's cure for that."""
    dots = [Image.frombytes("P", SIZE, bytes(at == n for at in range(15))) for n in range(3)]
    for dot in dots:
        dot.putpalette([255, 0, 255, 255, 0, 0])
    options = {"disposal": 2, "transparency": 0, "duration": [30, 50, 70]}
    dots[0].save(folder / "trails.gif", save_all=True, append_images=dots[1:], **options)
    page = (emulator.ROOT / "docs/recipes/panels.rst").read_text("utf-8")
    cure = textwrap.dedent(re.search(r"(?m)^ +frames = .*\n(?: .*\n)+", page)[0])
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        exec(cure, {"Image": Image, "ImageSequence": ImageSequence})


@pytest.fixture(
    scope="module", params=["preview", pytest.param("pico", marks=pytest.mark.firmware)]
)
def printed(request, folder, tmp_path_factory):
    """What the real adafruit_imageload draws: with Blinka's displayio, and with a board's."""
    if request.param == "preview":
        script = tmp_path_factory.mktemp("preview") / "code.py"
        script.write_text(LOADING, "utf-8")
        for path in folder.iterdir():
            script.with_name(path.name).write_bytes(path.read_bytes())
        command = [sys.executable, "-m", "sk68xx_sim", "run", script]
        return subprocess.check_output(command, cwd=emulator.ROOT, text=True, timeout=120)
    library = distribution("adafruit-circuitpython-imageload").locate_file("adafruit_imageload")
    libraries = [*emulator.board_modules(), library, *folder.iterdir()]
    return emulator.run("import os; os.chdir('/lib')" + LOADING, libraries).output


def drawn(printed, label):
    return bytes.fromhex(re.search(rf"(?m)^drawn {label} (\w+)$", printed)[1])


@pytest.mark.parametrize("name", [*STILLS, "clear.gif"])
def test_a_file_through_pillow(panel, folder, name):
    with Image.open(folder / name) as image:
        panel.blit(image, x=-1, y=-1)
        assert panel.buffer == laid_over(image, -1, -1)


def test_an_animated_gif_through_pillow(panel, folder):
    with Image.open(folder / "patched.gif") as gif:
        for number, frame in enumerate(FRAMES):
            gif.seek(number)
            panel.blit(gif)
            assert panel.buffer == laid_over(frame)


@pytest.mark.parametrize("name", STILLS)
def test_a_file_through_imageload(printed, folder, name):
    is_coarse = STILLS[name][2]
    with Image.open(folder / name) as image:
        for x, y in OFFSETS:
            expected = laid_over(image.convert("RGB" if is_coarse else "RGBA"), x, y)
            seen = drawn(printed, f"{name},{x},{y}")
            assert list(seen) == pytest.approx(list(expected), abs=7 if is_coarse else 0)


def test_an_animated_gif_through_gifio(printed):
    for number, frame in enumerate([*FRAMES, FRAMES[0]]):
        seen = drawn(printed, f"patched.gif,{number}")
        assert list(seen) == pytest.approx(list(laid_over(frame)), abs=7)
    assert drawn(printed, "patched.gif,3")[21:27] == b"\xff" * 6  # white stays white
    assert re.findall(r"delay patched.gif (\d+)", printed) == ["30", "40", "50", "60", "30"]


def test_a_gif_leaves_trails_until_it_is_saved_with_full_frames(printed):
    assert drawn(printed, "trails.gif,2") == b"\xff\0\0" * 3 + bytes(36)
    assert drawn(printed, "full.gif,2") == bytes(6) + b"\xff\0\0" + bytes(36)
    assert re.findall(r"delay full.gif (\d+)", printed) == ["30", "50", "70"]


def test_a_gifs_palette_is_exact_and_may_be_transparent(printed, folder):
    with Image.open(folder / "clear.gif") as image:
        assert drawn(printed, "clear.gif,0") == laid_over(image)
    assert bytes(GROUND) in drawn(printed, "clear.gif,0")


@pytest.mark.parametrize(
    ("label", "words"),
    [
        ("no_palette", "TypeError .*use blit.bitmap, palette."),
        ("short_palette", "ValueError .*colour 3, but the palette has only 2: give"),
        ("pbm", "ValueError .*only 1, as adafruit_imageload's has for a PBM file: give"),
        ("on_disk", "TypeError .*use adafruit_imageload"),
    ],
)
def test_a_bad_bitmap_changes_nothing(printed, label, words):
    assert re.search(f"error {label} {words}", printed)
    assert drawn(printed, label) == bytes(GROUND) * 15
