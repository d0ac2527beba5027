# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""Scripts that use ``ulab`` or ``adafruit_pixelmap``."""

import subprocess
import sys

import pytest
from helpers.datasheets import RGB, RGBY

START = """
import board, neopixel
from sk68xx_pixels import SK68xx
"""


@pytest.mark.parametrize(
    "line", ["from ulab import numpy as np", "import ulab.numpy as np", "from ulab.numpy import *"]
)
@pytest.mark.parametrize(
    "strip", ["neopixel.NeoPixel(board.D2, 3)", f"SK68xx(board.D2, 3, '{RGB}')"]
)
def test_an_array_fades_a_strip(play, line, strip):
    script = f"""
{line}
pixels = {strip}
pixels.fill((200, 10, 0))
heat = np.array(pixels, dtype=np.float)
heat[1] = (300, 0, 0)
pixels[:] = np.array(np.clip(heat - 20, 0, 255), dtype=np.uint8).tolist()
"""
    done = play(START + (script.replace("np.", "") if "*" in line else script))
    assert "1 x red (180, 0, 0), 1 x red (255, 0, 0), 1 x red (180, 0, 0)" in done.stdout


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("np.meshgrid", "has no attribute 'meshgrid'"),
        ("np.fft", "a board's ulab.numpy has 'fft', but this stand-in does not"),
        ("np.zeros(2).astype", "has no attribute 'astype'"),
        ("import ulab.scipy", "line 2: the virtual board has ulab.numpy, but no ulab.scipy"),
    ],
)
def test_what_ulab_lacks_is_missing(play, line, words):
    done = play(f"from ulab import numpy as np\n{line}")
    assert done.returncode == 1 and words in done.stderr


def test_without_numpy_only_ulab_is_missing_and_the_extra_is_named(tmp_path):
    (tmp_path / "code.py").write_text(START + "print('ran')\nimport ulab.numpy")
    command = "import sys, sk68xx_sim.cli as c; sys.modules['numpy'] = None; sys.exit(c.main())"
    done = subprocess.run(
        [sys.executable, "-c", command, "run", "code.py"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "ran\n", 1)
    assert 'pip install "circuitpython-sk68xx[sim]"' in done.stderr


@pytest.mark.parametrize(
    ("strip", "seen"),
    [
        (f"SK68xx(board.D2, 4, '{RGBY}')", "yellow (0, 0, 0, 90)"),
        (f"SK68xx(board.D2, 4, '{RGBY}', bpp=3)", "white (90, 90, 90, 0)"),
        (f"SK68xx(board.D2, 4, '{RGB}')", "white (90, 90, 90)"),
        ("neopixel.NeoPixel(board.D2, 4, bpp=4)", "white (0, 0, 0, 90)"),
    ],
)
def test_a_pixel_map_writes_past_the_driver_as_on_a_board(play, strip, seen):
    script = f"from adafruit_pixelmap import PixelMap\nPixelMap({strip}, [(1, 3)])[0] = 0x5A5A5A"
    assert f"2 x {seen}, 1 x off" in play(START + script).stdout


def test_blit_takes_an_array_of_floats_whatever_its_strides(play):
    script = f"""
from ulab import numpy as np
SK68xx(board.D2, 2, '{RGB}').blit(np.array([[0, 0, 9.9], [200.5, 0, 0]])[::-1])
"""
    assert "1 x red (200, 0, 0), 1 x blue (0, 0, 9)" in play(START + script).stdout
