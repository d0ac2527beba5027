# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The small driver beside the profiles, in the preview, and in the RAM of a SAMD21.

What it sends is in cases/lite_cases.py.
"""

import ast
import inspect
import runpy

import pytest
from adafruit_fancyled.adafruit_fancyled import CRGB
from helpers.datasheets import RGBY
from helpers.wire import split_frames, to_bytes

import sk68xx_pixels
from benchmarks import lite, pico
from sk68xx_profiles import PROFILES
from tools import emulator

WEARABLE = emulator.ROOT / "examples/sk68xx_wearable.py"


@pytest.fixture
def module(stub_board):
    """The names in the file, with stand-in hardware."""
    return runpy.run_path(str(lite.SOURCE))


def test_its_figures_are_those_of_the_profiles(module):
    figures = {
        name: ("GRBY", idle, (rgb, rgb, rgb, yellow)) if yellow else ("GRB", idle, (rgb, rgb, rgb))
        for name, (idle, rgb, yellow) in module["_PARTS"].items()
    }
    assert figures == {part.name: (part.order, part.idle_ma, part.max_ma) for part in PROFILES}


def test_the_full_driver_has_every_keyword_and_name(module):
    small, full = module["SK68xx"], sk68xx_pixels.SK68xx
    theirs = inspect.signature(full.__init__).parameters
    for name, ours in inspect.signature(small.__init__).parameters.items():
        assert ours.kind == theirs[name].kind
        assert ours.default in (ours.empty, theirs[name].default)
    names = {name for name in dir(small("GP2", 1, RGBY)) if not name.startswith("_")}
    assert "show" in names and names <= set(dir(full("GP3", 1, RGBY)))


def test_it_imports_only_hardware_and_only_at_the_start():
    tree = ast.parse(lite.SOURCE.read_bytes())
    tree.body = [node for node in tree.body if not isinstance(node, ast.If)]  # for type checkers
    imports = [node for node in ast.walk(tree) if isinstance(node, (ast.Import, ast.ImportFrom))]
    assert all(node in tree.body for node in imports)
    names = [getattr(node, "module", node.names[0].name) for node in imports]
    assert names == ["board", "digitalio", "neopixel_write"]
    assert "sk68xx_pixels" in ast.get_docstring(tree)


def test_a_fancyled_colour_must_be_packed(module, stub_board):
    pixels = module["SK68xx"]("GP2", 1, RGBY)
    with pytest.raises(ValueError, match="0 to 255"):
        pixels.fill(CRGB(1.0, 0.5, 0.0))
    pixels.fill(CRGB(1.0, 0.0, 0.0).pack())
    assert stub_board == [bytes([0, 255, 0, 0])]


def test_the_preview_knows_each_strips_part_and_current(play):
    done = play("""
        import board
        from sk68xx_lite import SK68xx
        ring = SK68xx(board.D1, 3, "SKC6812RGBY-000")
        ring.fill((0, 0, 0, 255))
        with SK68xx(board.D2, n=4, part="SKC6805MINI-RVA-005", auto_write=False) as bar:
            bar.fill(0xFFFFFF)
            bar.show()
    """)
    assert (done.returncode, done.stderr) == (0, "")
    text = " ".join(done.stdout.split())
    assert "3 x yellow (0, 0, 0, 255)" in text and "assumed" not in text
    # The datasheets' typical currents: 3 x (0.29 + 16.5), and 4 x (0.25 + 3 x 5).
    ring, bar = text.split("D1: ")[1].split("D2: ")
    assert ring.startswith("3 x SKC6812RGBY-000, 1 frame") and "peak 50.4 mA" in ring
    assert bar.startswith("4 x SKC6805MINI-RVA-005, 2 frames") and "peak 61.0 mA" in bar


@pytest.fixture
def driver(tmp_path, mpy_cross):
    return lite.compiled(lite.SOURCE, tmp_path, mpy_cross)


@pytest.mark.firmware
def test_the_heap_for_100_pixels_and_a_budget(driver):
    assert pico.heap([driver], "trinket", lite.strip(100, RGBY)) <= 6000


@pytest.mark.firmware
def test_the_source_compiles_and_takes_slices_in_18_kb():
    assert lite.fits(lite.strip(100, RGBY) + lite.SLICE, [lite.SOURCE])
    assert not lite.fits(lite.strip(2000, RGBY), [lite.SOURCE])  # the heap is really that small


@pytest.mark.firmware
def test_a_comet_plays_in_18_kb(driver, tmp_path, mpy_cross):
    libraries = [driver, lite.compiled(lite.led_animation(), tmp_path, mpy_cross)]
    assert lite.fits(lite.strip(24, RGBY) + lite.animate("Comet"), libraries)


@pytest.mark.firmware
def test_the_wearable_runs_on_firmware_with_this_one_file():
    program = WEARABLE.read_text("utf-8").replace("board.D1", "board.GP2")
    program = program.replace("while True:", "if True:")
    assert lite.fits(program, [lite.SOURCE])
    pulses = emulator.run(program, [lite.SOURCE], watch=[2]).pulses[2]
    frames = [to_bytes(frame).hex() for frame in split_frames(pulses)]
    assert (len(frames), frames[2]) == (16, "00000019" + "0000005a" + "000000ff" + "0a003c00" * 13)


@pytest.mark.firmware
def test_deinit_needs_no_memory():
    program = lite.strip(4, RGBY) + "pixels.fill(0x010101)\npixels.show()\n"
    fill_the_heap = lite.LEAVE_18_KB + "take_the_rest()\n"
    script = program + fill_the_heap + "pixels.deinit()\nhoard = None"
    frames = split_frames(emulator.run(script, [lite.SOURCE], watch=[2]).pulses[2])
    assert [to_bytes(frame).hex() for frame in frames] == ["01010100" * 4, "00000000" * 4]
