# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Boards that are none of the four kinds of build, or that have a PixelBuf in lib/."""

import pytest
from helpers.datasheets import RGBY
from helpers.runtimes import run_on_computer

DRAW = f"""
from recorder import Recorder
from sk68xx_pixels import SK68xx
output = Recorder()
pixels = SK68xx(output, 2, "{RGBY}")
pixels.blit(bytes([1, 2, 3, 9, 9, 9]))
print(output.frame.hex())
"""
WIRE = "0201030009090900"


@pytest.mark.parametrize("read_only", [False, True])
def test_a_board_may_have_pixelmap_and_no_ulab(tmp_path, read_only):
    script = f"""
import builds
builds.KINDS["pico"].remove("ulab")
builds.become("pico", {read_only})
"""
    assert run_on_computer("cpython", script + DRAW, tmp_path) == [WIRE]


@pytest.mark.parametrize("pixelbuf", ["class PixelBuf: _transmit = None", "raise MemoryError"])
def test_a_trinket_keeps_no_pixelbuf_that_it_finds_in_lib(tmp_path, pixelbuf):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/adafruit_pixelbuf.py").write_text(pixelbuf, encoding="utf-8")
    script = f"""import sys
sys.path.insert(0, "lib")
del sys.modules["adafruit_pixelbuf"]
{DRAW}
print("adafruit_pixelbuf" in sys.modules, "PixelBuf" in str(SK68xx.__mro__))
"""
    assert run_on_computer("as-trinket", script, tmp_path) == [WIRE, "False False"]


def test_a_board_with_no_neopixel_write_is_told_of_spi_output(tmp_path):
    script = f"""import board, rig, sys
sys.modules["neopixel_write"] = None
print(rig.refuses(RuntimeError, "", rig.SK68xx, board.GP2, 1, "{RGBY}"))
"""
    (line,) = run_on_computer("as-express", script, tmp_path)
    assert "SPIOutput" in line
