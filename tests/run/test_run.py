# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""``sk68xx run``, as a user starts it."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from helpers.datasheets import PARTS, RGB, RGBY
from PIL import Image, ImageSequence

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


def test_another_librarys_strip_is_drawn_in_its_own_order(play):
    script = "import board, neopixel_spi as n; n.NeoPixel_SPI(board.SPI(), 3, pixel_order='RGBW')"
    assert "1 x red (9, 0, 0, 1), 2 x off" in play(script + "[0] = (9, 0, 0, 1)").stdout


def test_our_strip_is_still_a_pixelbuf(play):
    script = "from adafruit_pixelbuf import PixelBuf\nprint(isinstance(pixels, PixelBuf))"
    assert play(START + script).stdout.startswith("True\n")


def test_bare_bytes_are_taken_for_rgb_pixels(play):
    script = """
    import board, digitalio, neopixel_write
    pin = digitalio.DigitalInOut(board.D2)
    for data in ([0, 9, 0] * 2, [9, 0, 0]): neopixel_write.neopixel_write(pin, bytes(data))
    """
    output = play(script).stdout
    assert "1 x green (0, 9, 0), 1 x red (9, 0, 0)" in output and "assumed" in output


def test_two_frames_from_one_show_are_two_frames(play):
    script = """
    import board, neopixel
    class Twice(neopixel.NeoPixel):
        def _transmit(self, buffer):
            for data in (buffer, bytes(3)): super()._transmit(data)
    Twice(board.D2, 1).fill(9)
    """
    assert "D2: 1 x SK5812-007 (assumed: --part says what it is), 2 frames" in play(script).stdout


def test_three_values_on_a_four_die_part_are_drawn_as_they_leave(play):
    script = START.replace('"SK5812-007"', f"'{RGBY}', bpp=3") + "pixels.fill(0x090909)"
    output = play(script).stdout
    assert "4 x white (9, 9, 9, 0)" in output and f"4 x {RGBY}, 1 frame" in output


@pytest.mark.parametrize("wait", ["output.wait()", "while output.busy: pass"])
@pytest.mark.parametrize("megahertz", [125, 250])
def test_a_background_frame_takes_its_time_at_any_cpu_clock(play, wait, megahertz):
    script = f"""
    import board, microcontroller, time, sk68xx_pio, sk68xx_pixels
    output = sk68xx_pio.PIOOutput(board.GP2)
    pixels = sk68xx_pixels.SK68xx(output, 1000, "SK5812-007")
    microcontroller.cpu.frequency = {megahertz}_000_000
    start = time.monotonic()
    pixels.show()
    was_busy = output.busy
    {wait}
    print("took", time.monotonic() - start, was_busy, output.busy)
    """
    (seconds,) = re.findall(r"took (\S+) True False", play(script).stdout)
    assert float(seconds) == pytest.approx(1000 * 24 * 1.25e-6 + 250e-6, abs=100e-6)


def test_asyncio_counts_in_milliseconds_as_on_a_board(play):
    script = """
import asyncio
from asyncio import sleep_ms
async def main():
    await sleep_ms(1500)
    pixels.fill(1)
    try: await asyncio.wait_for_ms(sleep_ms(9000), 500)
    except asyncio.TimeoutError: pixels.fill(2)
asyncio.run(main())
"""
    times = re.findall(r"([\d.]+) s  D18", play(START + script).stdout)
    assert list(map(float, times)) == pytest.approx([1.5, 2], abs=0.01)


@pytest.mark.parametrize(
    "program",
    [
        "asyncio.create_task(blink()); asyncio.run(asyncio.sleep(2))",
        "asyncio.run(asyncio.sleep(0)); asyncio.run(asyncio.create_task(blink()))",
        "asyncio.create_task(blink()); asyncio.get_event_loop().run_forever()",
        "asyncio.run(asyncio.gather(blink(), asyncio.sleep(2)))",
    ],
)
def test_a_task_may_be_made_before_its_loop_runs(play, program):
    task = "import asyncio\nasync def blink():\n await asyncio.sleep(1)\n pixels.fill(1)\n"
    done = play(START + task + program)
    assert (done.returncode, done.stderr) == (0, "")
    assert re.findall(r"([\d.]+)\d\d s  D18", done.stdout) == ["1.0"]


@pytest.mark.parametrize(
    "strip",
    [
        "sk68xx_pixels.SK68xx(board.D2, 1, 'SK5812-007', auto_write={})",
        "sk68xx_lite.SK68xx(board.D2, 1, 'SK5812-007', auto_write={})",
        "neopixel.NeoPixel(board.D2, 1, auto_write={})",
    ],
)
@pytest.mark.parametrize("auto_write", [True, False])
def test_only_a_strip_that_needs_show_gets_that_hint(play, strip, auto_write):
    start = "import board, neopixel, sk68xx_lite, sk68xx_pixels\n"
    output = play(f"{start}{strip.format(auto_write)}\nwhile True: pass").stdout
    assert "No frame was sent" in output and ("show()" in output) != auto_write


@pytest.mark.parametrize(
    ("part", "options", "last"),
    [*((part, [], "69 frames") for part in PARTS), (RGB, ["--frames", "4"], "4 frames")],
)
def test_the_demo_plays_in_any_folder(tmp_path, part, options, last):
    command = [sys.executable, "-m", "sk68xx_sim", "demo", "--part", part.lower(), *options]
    output = subprocess.check_output(command, cwd=tmp_path, text=True)
    assert re.findall(r"mA  16 x (\w+)", output)[:4] == ["red", "green", "blue", "white"]
    assert f"16 x {part}, {last}" in output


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


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("board.I2C()", "has pins and SPI(), but no I2C"),
        ("from board import DISPLAY", "but no DISPLAY"),
        ("from busio import UART; UART(board.TX, board.RX)", "but no UART"),
        ("import audiocore", "the virtual board has no audio"),
        ("import picodvi", "the virtual board has no display"),
        ("import pulseio", "the virtual board has no"),
        ("import adafruit_lis3dh", "the virtual board has no sensors"),
        ("from adafruit_circuitplayground import cp", "has no Circuit Playground"),
        ("import adafruit_simplemath", "pip install adafruit-circuitpython-simplemath"),
    ],
)
def test_what_is_missing_gets_one_line(play, line, words):
    done = play(f"import board\n{line}")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert done.stderr.startswith("code.py, line 2: ") and words in done.stderr


def test_a_script_may_do_without_missing_hardware(play):
    script = "try: import audioio\nexcept ImportError: print(hasattr(board, 'DISPLAY'))"
    assert play(START + script).stdout.startswith("False\n")


@pytest.mark.parametrize("module", ["theme", "adafruit_led_animation.animation.commet"])
def test_a_misspelt_import_keeps_its_traceback(play, module):
    assert f"ModuleNotFoundError: No module named '{module}'" in play(f"import {module}").stderr


@pytest.mark.parametrize("source", ["1 / 0", "def (", "1 is 1", "import audioio", "import helper"])
def test_escape_codes_in_a_path_stay_text(play, tmp_path, source):
    script = tmp_path / "\x1b[2J/a\x1b]0;b\a.py"
    script.parent.mkdir()
    script.write_text(source)
    script.with_name("helper.py").write_text("raise ValueError('\\x1b[31m')")
    error = play(script).stderr
    assert r"a\x1b]0;b\x07.py" in error and error.replace("\n", "").isprintable()
    assert source.removeprefix("import ") in error


@pytest.mark.parametrize(
    ("options", "color", "seen"),
    [
        ("pixel_order=neopixel.RGB", "0xFF0000", "red (255, 0, 0)"),
        ("pixel_order=neopixel.BGR", "0xFF0000", "red (255, 0, 0)"),
        ("pixel_order=(1, 0, 2, 3)", "0xFFFFFF", "white (0, 0, 0, 255)"),
        # As a board's native PixelBuf takes them.
        ("brightness=0.5", "(200.7, 0, 256)", "red (100, 0, 0)"),
        ("bpp=3", "(0, 0, 9, 255)", "blue (0, 0, 9)"),
    ],
)
def test_a_neopixel_strip_shows_what_the_script_means(play, options, color, seen):
    script = f"import board, neopixel\nneopixel.NeoPixel(board.D5, 2, {options}).fill({color})"
    assert f"2 x {seen}" in play(script).stdout


def test_part_overrules_the_pixel_order(play):
    script = (
        "import board, neopixel\nneopixel.NeoPixel(board.D5, 2, pixel_order='RGB')[0] = 255<<16"
    )
    assert "1 x green (0, 255, 0)" in play(script, "--part", RGB).stdout


def test_a_piped_line_is_short_and_counts_what_it_leaves_out(play):
    script = START.replace("4,", "60,") + "pixels[:] = [(100 + i, 100, 100) for i in range(60)]"
    rows = play(script).stdout.splitlines()
    assert max(map(len, rows)) <= 120
    assert rows[0].endswith(f", {60 - rows[0].count('1 x ')} more")


@pytest.mark.parametrize("ending", ["", "while True: pixels.show()"])
def test_the_hardware_is_harmless_at_exit(play, ending):
    script = """
import atexit, board, sk68xx_pio, sk68xx_pixels
pixels = sk68xx_pixels.SK68xx(sk68xx_pio.PIOOutput(board.GP2), 4, "SK5812-007")
@atexit.register
def fade():
    for level in range(2000): pixels.fill(level)
    pixels.deinit()
    print("faded")
pixels.fill(1)
"""
    done = play(script + ending, "--frames", 3)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.endswith("faded\n") and done.stdout.count("estimated peak") == 1


def test_a_dim_show_is_bright_in_the_gif_and_keeps_its_shades(play, tmp_path):
    script = START + "pixels.brightness = 0.2\npixels[:] = [(255 >> i, 0, 0) for i in range(4)]"
    play(script, "--gif", "out.gif", "--frames", 2)
    with Image.open(tmp_path / "out.gif") as gif:
        gif.seek(gif.n_frames - 1)
        middles = [(gif.width * x // 12, gif.height // 2) for x in (3, 5, 7, 9)]
        reds = [gif.convert("RGB").getpixel(middle)[0] for middle in middles]
    assert reds[0] > 220 and all(one > other + 20 for one, other in zip(reds, reds[1:]))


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
        ("pixels[2] = 0xFF0000", ["--layout", "2x2,zigzag"]),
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


@pytest.mark.parametrize("name", ["settings.toml", "show.gif", "Makefile", ".profile"])
def test_an_output_replaces_only_a_file_of_its_own_format(play, tmp_path, name):
    (tmp_path / name).write_text("COUNT = 24")
    done = play(TEN_SECONDS, "--vcd", name)
    assert done.returncode == 2 and "ends in .vcd" in done.stderr
    assert (tmp_path / name).read_text() == "COUNT = 24"


@pytest.mark.parametrize("name", ["out.VCD", "out"])
def test_a_recording_may_be_made_again(play, name):
    assert [play(TEN_SECONDS, "--vcd", name).returncode for _ in range(2)] == [0, 0]


@pytest.mark.parametrize(
    ("frames", "seconds", "remark"),
    [
        (100, 0.02, r"\(2.\d+ s\)"),
        (100, 0.01, r"100 frames are merged into 5\d pictures, as the limit is 50 a second"),
        (2400, 0.02, r"2400 frames are merged into \d+ pictures, as the limit is 2000 of this"),
    ],
)
def test_a_gif_says_what_it_left_out(play, frames, seconds, remark):
    script = f"{START}for step in range({frames}): pixels.fill(9); time.sleep({seconds})"
    assert re.search(remark, play(script, "--gif", "out.gif").stdout)


def test_a_gif_that_memory_cannot_hold_gets_one_line_and_loses_no_other_file(play, tmp_path):
    hog = "import PIL.Image\nPIL.Image.new = lambda *_: bytearray(2**62)"
    done = play(TEN_SECONDS + hog, "--gif", "out.gif", "--vcd", "out.vcd")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1) and "--frames" in done.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["code.py", "out.vcd"]


@pytest.mark.parametrize(
    ("content", "words"), [(None, "cannot read"), ("x".encode("utf-16"), "UTF-16")]
)
def test_an_unusable_script_is_refused(play, tmp_path, content, words):
    if content:
        (tmp_path / "script.py").write_bytes(content)
    done = play(Path("script.py"))
    assert done.returncode == 2 and words in done.stderr


def test_what_follows_two_dashes_is_the_scripts(play):
    words = ["12", "A", "--frames", "--", "-h"]
    done = play("import sys; print(sys.argv[1:])", "--frames", 1, "--", *words)
    assert done.returncode == 0 and done.stdout.startswith(f"{words}\n")
    assert play(Path("--frames=1"), "--", "code.py", 12).stdout.startswith("['12']\n")
