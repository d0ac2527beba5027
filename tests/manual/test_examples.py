# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Every example runs, and shows what it says it does."""

import colorsys
import math
import re
import runpy
import sys
from importlib.metadata import distribution
from types import SimpleNamespace
from unittest.mock import MagicMock

import pytest
from helpers import fake_pi
from helpers.network import PicoW, ddp
from helpers.wire import split_frames, to_bytes
from PIL import Image, ImageSequence

from tools import artwork, emulator, pictures
from tools.emulator import ROOT

SHOWS = {
    "asyncio": "1 x red (255, 0, 0), 6 x off (0, 0, 0), 1 x blue (0, 0, 255)",
    "battery_light": "8 x off (0, 0, 0)",
    "bring_up": "7 x off (0, 0, 0, 0), 1 x white",
    "button_lamp": "Inputs: GP17 (button)",
    "correction": "12 x SKC6812RGBY-000, 53 frames",
    "first": "3 x green (0, 75, 0), 5 x red (75, 0, 0)",
    "gif": "256 x SK5812-007, 80 frames, 10.0 fps",
    "hsv": "24 x SK5812-007, 80 frames",
    "keyboard": "12 x white (64, 52, 23), 6 x red (215, 0, 0)",
    "led_animation": "1 x white (224, 224, 224, 0)",
    "ledmap": "27 x SK5812-007, 80 frames",
    "measured": "100 x SK5812-007, 80 frames",
    "mixed_chain": "1 x red (255, 0, 0), 9 x white (32, 32, 32), 4 x yellow (0, 0, 0, 255)",
    "pi_gif": "64 x SK5812-007, 80 frames",
    "pi_service": "30 x warm white (80, 35, 4)",
    "pio_output": "wire limit 32.3 fps",
    "plasma": "256 x SK5812-007, 80 frames",
    "power_budget": "8 white pixels: about 315 mA",
    "raspberry_pi": "16 x SK5812-007, 80 frames, 1.0 fps",
    "reverse_rotate": "1 x red (255, 0, 0), 3 x blue (0, 0, 120), 12 x off",
    "ring": "1 x cyan (0, 128, 255), 20 x off (0, 0, 0), 1 x cyan (0, 4, 8)",
    "rings": "241 x SK5812-007, 80 frames",
    "sign": "1024 x SK5812-007, 80 frames",
    "simpletest": "16 x white",
    "spi_output": "29 x off (0, 0, 0), 1 x blue (0, 64, 255)",
    "sprite": "256 x SK5812-007, 80 frames",
    "sunrise": "1 x red (0.125, 0, 0, 0)",
    "test_card": "1 x white (64, 64, 64), 7 x blue (0, 0, 96)",
    "tunable_white": "Inputs: A0 (knob)",
    "two_lines": "GP2+GP3: 1024 x SKC6812RGBY-000, 80 frames",
    "virtual_test": "passed",
    "wearable": "13 x blue (0, 10, 60, 0), 1 x yellow (0, 0, 0, 25)",
    "yellow": "8 x yellow (0, 0, 0, 127)",
}
# The Adafruit packages that each recipe needs on the emulated Pico. Of the other recipes, three
# are for a Raspberry Pi, and the board's asyncio cannot be installed beside CPython's.
ON_FIRMWARE = {
    "battery_light": (),
    "button_lamp": (),
    "first": (),
    "gif": (),
    "hsv": ("fancyled",),
    "keyboard": (),
    "led_animation": ("led_animation",),
    "ledmap": (),
    "measured": (),
    "plasma": (),
    "reverse_rotate": (),
    "ring": (),
    "rings": (),
    "sign": ("display_text", "ticks"),
    "sprite": ("imageload",),
    "test_card": (),
    "tunable_white": (),
    "yellow": (),
}
PRINT_FRAMES = """
from sk68xx_pixels import SK68xx

class Enough(BaseException):
    pass

def transmit(self, buffer, send=SK68xx._transmit, sent=[]):
    send(self, buffer)
    if len(self) > 1:  # the preview works out its colours on a strip of one
        sent.append(None)
        print("sent ", end="")
        for start in range(0, len(self._sk_frame), 96):  # a full heap has no room for it whole
            print(bytes(self._sk_frame[start : start + 96]).hex(), end="")
        print()
        if len(sent) == {count}:
            raise Enough

SK68xx._transmit = transmit
try:
    exec({source!r})
except Enough:
    pass
"""
# An animation follows the clock, so its frames would depend on how fast the firmware is.
STEADY_CLOCK = """
import adafruit_led_animation
ticks = iter(range(0, 10**6, 10))
adafruit_led_animation.monotonic_ms = lambda: next(ticks)
"""


def example(name):
    return ROOT / f"examples/sk68xx_{name}.py"


def first_frames(name, count):
    """A script for a computer or a board, which plays an example and prints what it sends."""
    return PRINT_FRAMES.format(source=example(name).read_text("utf-8"), count=count)


def frames_in(output):
    return [bytes.fromhex(frame) for frame in re.findall(r"(?m)^sent (\w+)$", output)]


def panel_rows(frame):
    """A 32 by 8 panel's lit pixels, as text."""
    columns = [[any(frame[n * 3 : n * 3 + 3]) for n in range(x, x + 8)] for x in range(0, 256, 8)]
    columns[1::2] = [column[::-1] for column in columns[1::2]]
    return ["".join(".#"[lit] for lit in row) for row in zip(*columns)]


WIFI = example("wifi_receiver")


@pytest.fixture
def files(tmp_path):
    return pictures.supply_files(tmp_path)


@pytest.mark.parametrize(
    "path", sorted(set(ROOT.glob("examples/*.py")) - {WIFI}), ids=lambda path: path.stem
)
def test_example(play, files, path):
    done = play(path.read_text("utf-8"), "--frames", 80)
    assert (done.returncode, done.stderr) == (0, "")
    assert SHOWS[path.stem.removeprefix("sk68xx_")] in done.stdout


@pytest.mark.firmware
@pytest.mark.parametrize("name", ON_FIRMWARE)
def test_a_recipe_sends_on_firmware_what_the_preview_shows(play, files, name):
    # The lamps stop before they wait for an input, and the battery light before it sleeps.
    counts = {"battery_light": 21, "button_lamp": 1, "reverse_rotate": 15, "tunable_white": 2}
    counts["gif"] = 9  # round its end
    counts["sign"] = 7  # the first letter is on
    count = counts.get(name, 4)
    script = first_frames(name, count)
    if name == "led_animation":
        script = STEADY_CLOCK + script
    libraries = [*emulator.board_modules(), *files]
    for package in ON_FIRMWARE[name]:
        path = distribution(f"adafruit-circuitpython-{package}").locate_file(f"adafruit_{package}")
        libraries.append(path if path.is_dir() else path.with_suffix(".py"))
    on_board = "import os; os.chdir('/lib')" + script
    if name == "sign":  # the emulator stalls PIO during a sleep
        on_board = on_board.replace("time.sleep(", "output.wait(); time.sleep(") + "output.wait()"
    outcome = emulator.run(on_board, libraries, watch=[18])
    on_wire = [to_bytes(frame) for frame in split_frames(outcome.pulses[18])]
    previewed = frames_in(play(script).stdout)
    if name == "yellow":  # stopped inside deinit(), which sends darkness again
        assert not any(on_wire.pop())
    assert len(on_wire) == len(previewed) == count
    for ours, theirs in zip(on_wire, previewed):
        assert list(ours) == pytest.approx(list(theirs), abs=1)  # a board's floats are shorter


def test_the_sunrise_climbs_from_its_first_seconds_to_warm_white(play):
    output = play(example("sunrise")).stdout
    lines = re.findall(r"([\d.]+) s  GP18  frame \d+  ([\d.]+) mA", output)
    times, currents = ([float(line[field]) for line in lines] for field in (0, 1))
    assert times[1] < 20 and times[-1] > 1799 and "3600 frames, 2.0 fps" in output
    assert all(before <= after < before * 1.02 for before, after in zip(currents, currents[1:]))
    assert re.search(r"frame 3600 .* x warm white \(255, ", output)


@pytest.mark.firmware
def test_the_sunrise_plays_on_firmware():
    source = example("sunrise").read_text("utf-8").replace("STEPS = 3600", "STEPS = 16")
    script = source.replace("time.sleep(MINUTES * 60 / STEPS)", "pass") + "pixels.deinit()"
    pulses = emulator.run(script, emulator.board_modules(), watch=[18]).pulses[18]
    *frames, dark = map(to_bytes, split_frames(pulses))
    reds = [sum(b"".join(frames[at : at + 8])[1::4]) / 192 for at in range(0, len(frames), 8)]
    exact = [255 * (step / 16) ** 2 for step in range(1, 17)]
    assert list(dict.fromkeys(reds)) == pytest.approx(exact, abs=0.04) and not any(dark)


def test_every_recipe_has_a_small_picture():
    pages = "".join(page.read_text("utf-8") for page in ROOT.glob("docs/recipes/*.rst"))
    recipes = re.findall(r"literalinclude:: \S+/sk68xx_(\w+)\.py", pages)
    assert recipes == re.findall(r"image:: \S+/(\w+)\.png", pages) != []
    assert set(recipes) <= set(pictures.PICTURES)
    assert [path for path in ROOT.glob("docs/pictures/*") if path.stat().st_size > 150_000] == []


def test_a_picture_shows_each_pixel_in_its_place(tmp_path):
    pictures.draw("reverse_rotate", tmp_path / "arrow.png")
    with Image.open(tmp_path / "arrow.png") as picture:
        colors = [picture.convert("RGB").getpixel((48 + 32 * n, 48)) for n in range(16)]
    seen = "".join("RGB"[color.index(max(color))] if max(color) > 99 else "." for color in colors)
    assert seen.strip(".") in ("BBBR", "RBBB")


def test_the_readme_links_to_files_that_exist():
    readme = (ROOT / "README.rst").read_text("utf-8")
    paths = re.findall(r"\b(?:docs|examples)/[\w/]+\.\w+", readme)
    assert paths and [path for path in paths if not (ROOT / path).exists()] == []


@pytest.mark.parametrize("name", ["simpletest", "bring_up"])
def test_on_a_board_with_other_pins_the_search_lists_them(monkeypatch, name):
    monkeypatch.setitem(sys.modules, "board", SimpleNamespace(P0_13=13, P1_02=34))
    with pytest.raises(AssertionError, match=r"^Put .*'P0_13', 'P1_02'"):
        runpy.run_path(str(example(name)))


@pytest.mark.parametrize(
    ("names", "pin"),
    [
        ("D2 D17 D18", "D18"),  # Raspberry Pi
        ("A1 GP2 GP18", "GP18"),  # Pico
        ("A0 A1 D2", "D2"),  # Metro
        ("A0 A1 D4 D5", "A1"),  # Feather RP2040
        ("IO2 IO4 IO18", "IO4"),  # an ESP32 module
    ],
)
def test_the_simple_test_finds_a_pin(play, names, pin):
    script = f"""
    import board, runpy, sys, types
    pins = {{name: getattr(board, name) for name in {names.split()}}}
    sys.modules["board"] = types.SimpleNamespace(**pins)
    runpy.run_path({str(ROOT / "examples/sk68xx_simpletest.py")!r})
    """
    assert f"{pin}: 16 x SKC6812RGBY-000, 69 frames" in play(script).stdout


def test_each_press_takes_the_lamp_a_step_on(play):
    output = play(ROOT / "examples/sk68xx_button_lamp.py", "--input", "GP17@1,2,3").stdout
    yellows = re.findall(r"8 x [a-z ]+ \(\d+, \d+, \d+, (\d+)\)", output)
    assert list(map(int, yellows)) == [0, 50, 255, 0]


def test_the_knob_takes_the_white_from_warm_to_cool(play):
    turns = ("--input", "A0=0%@1", "--input", "A0=50%@2", "--input", "A0=100%@3")
    output = play(example("tunable_white"), *turns).stdout
    whites = re.findall(r"8 x [a-z ]+ \((\d+), \d+, (\d+)\)", output)[-3:]
    warm, middle, cool = (int(blue) / int(red) for red, blue in whites)
    assert warm < middle < cool


def test_the_battery_light_sleeps_in_the_dark_until_a_press(play):
    output = play(example("battery_light"), "--input", "GP17@60").stdout
    frames = re.findall(r"([\d.]+) s  GP18 .* 8 x (\w+)", output)
    before, after = (
        [name for time, name in frames if (float(time) < 60) == early] for early in (1, 0)
    )
    assert before == after and before[0] != before[-1] == "off"
    assert re.findall(r"([\d.]+) mA .* 8 x off", output) == ["0.0"] * 2  # the power is cut


def test_the_keys_alone_dim_while_the_budget_binds(play):
    script = first_frames("keyboard", 1)
    dimmed, whole = (
        frames_in(play(text).stdout)[0] for text in (script, script.replace("= 0.3", "= 1"))
    )
    assert 200 < whole[37] < 255 and dimmed[36:] == whole[36:]
    assert list(dimmed[:36]) == pytest.approx([0.3 * drive for drive in whole[:36]], abs=0.7)


def test_the_bars_step_in_hue_saturation_and_value(play):
    (frame,) = frames_in(play(first_frames("hsv", 1)).stdout)
    colors = [colorsys.rgb_to_hsv(r, g, b) for g, r, b in zip(*[iter(frame)] * 3)]
    steps = [n / 8 for n in range(9)]
    assert [hue for hue, _, _ in colors[:8]] == pytest.approx(steps[:8], abs=0.01)
    assert [color[1] for color in colors[8:16]] == pytest.approx(steps[1:], abs=0.01)
    assert [color[2] / colors[-1][2] for color in colors[16:]] == pytest.approx(steps[1:], abs=0.01)


def test_the_signs_text_reads_from_left_to_right_over_the_gif(play, files):
    frame = frames_in(play(first_frames("sign", 33)).stdout)[-1]
    pixels = list(zip(*[iter(frame)] * 3))
    rows = [pixels[y * 32 : y * 32 + 32][:: -1 if y % 2 else 1] for y in range(32)]
    text = ["".join(".#"[red > 0] for _, red, _ in row) for row in rows]
    assert text[12] == "#...#.#####.#.....#......###...."
    assert text[19] == "#...#.#####.#####.#####..###...."
    assert all(bool(red) != bool(blue) for _, red, blue in pixels)


def test_the_heart_stands_upright(play, files):
    frame = frames_in(play(first_frames("sprite", 11)).stdout)[-1]
    reds = bytes(drive if place % 3 == 1 else 0 for place, drive in enumerate(frame))
    rows = panel_rows(reds)
    assert (rows[0][:11], rows[3][:11], rows[7][:11]) == (
        "...##.##...",
        ".#########.",
        ".....#.....",
    )


def test_the_recipes_files_are_those_that_the_tool_draws(tmp_path):
    def pictures_in(path):
        with Image.open(path) as image:
            return [frame.convert("RGB").tobytes() for frame in ImageSequence.Iterator(image)]

    artwork.draw(tmp_path)
    for name in ("heart.bmp", "ripples.gif", "waves.gif"):
        assert pictures_in(tmp_path / name) == pictures_in(ROOT / "examples" / name)
    assert (tmp_path / "tree.json").read_text() == (ROOT / "examples/tree.json").read_text()


def test_no_example_hides_a_module_of_its_name():
    assert [path for path in ROOT.glob("examples/*.py") if (ROOT / path.name).exists()] == []


def test_the_plasma_follows_the_zigzag(play):
    (frame,) = frames_in(play(first_frames("plasma", 1)).stdout)
    reds = frame[1::3]
    for x, y, index in ((0, 2, 2), (1, 0, 15), (1, 7, 8), (31, 1, 254)):
        wave = math.sin(2 * (math.sin(x / 4) + math.sin(y / 2 + x / 7)))
        assert reds[index] / max(reds) == pytest.approx((wave + 1) / 2, abs=0.03)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM to catch")
def test_the_service_goes_dark_on_sigterm():
    script = f"""
        import os, runpy, signal, time
        time.sleep = lambda seconds: seconds > 1 and os.kill(os.getpid(), signal.SIGTERM)
        with raises(SystemExit) as exit:
            runpy.run_path({str(ROOT / "examples/sk68xx_pi_service.py")!r})
        print(exit.value.code, *[len(set(frame)) for frame in pi.frames])
    """
    # SPI's bytes are the reset, a 0 and a 1. A dark frame has no 1.
    assert fake_pi.run(4, script).split() == ["None", "3", "2"]


def test_the_wifi_example_shows_a_stream_until_ctrl_c(stub_board, monkeypatch):
    class Interrupted(PicoW):
        def recvfrom_into(self, buffer):
            if self.held is None:
                raise KeyboardInterrupt
            return super().recvfrom_into(buffer)

    pool, wifi = Interrupted(), MagicMock()
    pool.arrive(ddp(b"\1\2\3" * 300))
    monkeypatch.setitem(sys.modules, "wifi", wifi)
    monkeypatch.setitem(sys.modules, "socketpool", SimpleNamespace(SocketPool=lambda radio: pool))
    with pytest.raises(KeyboardInterrupt):
        runpy.run_path(str(WIFI))
    assert stub_board == [b"\2\1\3" * 300, bytes(900)]
    assert wifi.radio.power_management is wifi.PowerManagement.NONE and not pool.is_open
