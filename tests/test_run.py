# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx run``, as a user starts it."""

import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from datasheets import RGBY
from PIL import Image, ImageSequence

SK68XX = Path(sys.executable).with_name("sk68xx")
START = """
import time, board
from sk68xx_pixels import SK68xx
pixels = SK68xx(board.D18, 4, "SK5812-007")
"""
TEN_SECONDS = (
    START
    + """
for color in [0xFF0000, 0x0000FF] * 5:
    pixels.fill(color)
    time.sleep(1)
"""
)
STOCK_WHITE = """
import board, neopixel
neopixel.NeoPixel(board.D5, 3, pixel_order=neopixel.GRBW).fill((255, 255, 255))
"""


def test_stock_neopixel_shows_its_yellow_white(play):
    done = play(STOCK_WHITE, "--part", RGBY)
    assert done.returncode == 0 and "3 x yellow (0, 0, 0, 255)" in done.stdout
    assert f"{3 * (16.5 + 0.29):.1f} mA" in done.stdout
    assert f"wire limit {1e6 / (3 * 32 * 1.25 + 200):.1f} fps" in done.stdout
    assert "\x1b" not in done.stdout


def test_stock_neopixel_spi_is_decoded_from_its_waveform(play):
    script = "import board, neopixel_spi; neopixel_spi.NeoPixel_SPI(board.SPI(), 2).fill(0x010282)"
    assert "2 x blue (1, 2, 130)" in play(script).stdout


@pytest.mark.parametrize(
    "loop",
    [
        "while True: pixels.show()",
        "while True:\n try: pixels.show()\n except Exception: pass",
        "while True:\n try: pixels.show()\n except: pass",
        "with pixels:\n while True: pixels.fill(1)",
        "import asyncio\nasync def main():\n while True:\n  pixels.show()\n"
        "  await asyncio.sleep(99)\nasyncio.run(main())",
    ],
)
def test_frames_ends_an_endless_loop(play, loop):
    done = play(START + loop, "--frames", 7)
    assert (done.returncode, done.stderr) == (0, "") and "SK5812-007, 7 frames" in done.stdout


@pytest.mark.parametrize("wait", ["pass", "time.sleep(0.5)", "time.monotonic()"])
def test_a_script_that_only_waits_comes_to_an_end(play, wait):
    done = play(f"{START}pixels.fill(1)\nwhile True: {wait}", "--frames", 5)
    assert done.returncode == 0 and "SK5812-007, 1 frame," in done.stdout


def test_an_error_shows_the_scripts_own_traceback_and_keeps_the_recording(play, tmp_path):
    done = play(START + "pixels.fill(1)\n1 / 0", "--gif", "out.gif")
    assert done.returncode == 1 and (tmp_path / "out.gif").exists()
    assert re.findall(r'File "(.*)", line (\d+)', done.stderr) == [("code.py", "6")]
    assert done.stderr.endswith("ZeroDivisionError: division by zero\n")


def test_a_syntax_error_names_only_the_script(play):
    done = play("def (")
    assert done.returncode == 1 and re.findall(r'File "(.*)"', done.stderr) == ["code.py"]


def test_another_strip_on_the_same_pin_is_shown_with_its_own_pixels(play):
    done = play(START + "pixels.deinit()\nSK68xx(board.D18, 6, 'SKC6812RGBY').fill(0xFF0000)")
    assert "6 x red (255, 0, 0, 0)" in done.stdout


def test_missing_hardware_is_named(play):
    assert "has pins and SPI(), but no I2C" in play("import board; board.I2C()").stderr


def test_the_script_finds_its_own_modules(play, tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/theme.py").write_text("COLOR = 0xFF0000")
    assert "4 x red" in play(START + "import theme; pixels.fill(theme.COLOR)").stdout


def test_the_gif_shows_each_frame_for_its_time(play, tmp_path):
    play(TEN_SECONDS, "--gif", "out.gif")
    with Image.open(tmp_path / "out.gif") as gif:
        middle = (gif.width * 5 // 12, gif.height // 2)  # of the second pixel
        seen = [
            (
                tuple(round(value / 255) for value in picture.convert("RGB").getpixel(middle)),
                picture.info["duration"],
            )
            for picture in ImageSequence.Iterator(gif)
        ]
    assert seen == [((1, 0, 0), 1000), ((0, 0, 1), 1000)] * 5


@pytest.mark.parametrize(
    ("drawing", "options"),
    [
        ("pixels[2] = 0xFF0000", ["--width", 2, "--zigzag"]),
        (
            "from adafruit_led_animation.grid import PixelGrid\npixels.auto_write = False\n"
            "grid = PixelGrid(pixels, 2, 2); grid[1, 1] = 0xFF0000; grid.show()",
            [],
        ),
    ],
)
def test_a_matrix_is_drawn_as_it_is_wired(play, tmp_path, drawing, options):
    play(START + drawing, "--gif", "out.gif", *options)
    with Image.open(tmp_path / "out.gif") as gif:
        cells = [(gif.width * x // 8, gif.height * y // 8) for y in (3, 5) for x in (3, 5)]
        assert [gif.convert("RGB").getpixel(cell)[0] > 200 for cell in cells] == [0, 0, 0, 1]


def test_the_png_is_a_timeline(play, tmp_path):
    play(TEN_SECONDS, "--png", "out.png")
    with Image.open(tmp_path / "out.png") as png:
        row = [png.convert("RGB").getpixel((x, png.height // 4)) for x in range(png.width)]
    letters = "".join({(255, 0, 0): "r", (0, 0, 255): "b"}.get(color, "") for color in row)
    assert re.fullmatch("(r{80,}b{80,}){5}", letters)


def test_recordings_are_repeatable(play, tmp_path):
    script = (
        START
        + "import random\nwhile True: pixels.fill(random.randrange(1 << 24)); time.monotonic()"
    )
    for name in "ab":
        play(script, "--frames", 9, *[f"--{kind}={name}.{kind}" for kind in ("gif", "png", "vcd")])
    for kind in ("gif", "png", "vcd"):
        assert (tmp_path / f"a.{kind}").read_bytes() == (tmp_path / f"b.{kind}").read_bytes()


@pytest.mark.parametrize(
    "options",
    [
        ["--gif", "code.py"],
        ["--vcd", "link"],
        ["--gif", "a", "--png", "./a"],
        ["--gif", "no/a"],
        ["--png", "."],
    ],
)
def test_an_unusable_output_is_refused_before_the_run(play, tmp_path, options):
    (tmp_path / "link").symlink_to("code.py")
    done = play("print('ran')", *options)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert (tmp_path / "code.py").read_text() == "print('ran')"


@pytest.mark.parametrize(
    ("content", "words"), [(None, "cannot read"), ("x".encode("utf-16"), "UTF-16")]
)
def test_an_unusable_script_is_refused(play, tmp_path, content, words):
    if content:
        (tmp_path / "script.py").write_bytes(content)
    done = play(Path("script.py"))
    assert done.returncode == 2 and words in done.stderr


def on_terminal(tmp_path, script, *options):
    """Press Ctrl-C when the script says that it is ready; gives the status and all output."""
    (tmp_path / "code.py").write_text(script)
    screen, terminal = os.openpty()
    variables = {"PATH": os.environ["PATH"], "TERM": "xterm", "PYTHONUTF8": "1"}
    command = [SK68XX, "run", "code.py", *options]
    process = subprocess.Popen(
        command, cwd=tmp_path, env=variables, stdout=terminal, stderr=terminal
    )
    os.close(terminal)
    shown = b""
    with open(screen, "rb", buffering=0) as stream:
        while b"ready" not in shown:
            shown += stream.read(4096)
        process.send_signal(signal.SIGINT)
        try:
            while block := stream.read(4096):
                shown += block
        except OSError:  # how Linux ends a terminal's output
            pass
    return process.wait(), shown.decode()


BUSY = START + "pixels.fill(0xFF0000)\nprint('ready', flush=True)\nwhile pixels: pass"


def test_a_terminal_gets_colour_and_is_restored_after_ctrl_c(tmp_path):
    status, shown = on_terminal(tmp_path, BUSY)
    assert status == 0 and "\x1b[38;2;255;0;0m●" in shown and "about 50 mA" in shown
    assert shown.rindex("\x1b[?25h") > shown.rindex("\x1b[?25l") and "Traceback" not in shown


def test_ctrl_c_keeps_what_was_recorded(tmp_path):
    assert on_terminal(tmp_path, BUSY, "--vcd", "out.vcd")[0] == 0
    assert (tmp_path / "out.vcd").read_text().count("\n1!") == 4 * 24
