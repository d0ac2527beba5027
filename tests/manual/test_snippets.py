# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The manual's short snippets run, and print what their comments say."""

import re
import shutil
import textwrap

import pytest
from helpers import network

from tools.emulator import ROOT

# What a snippet leaves to its page. The pool is a stand-in, which sends nothing.
START = """
import board
from network import PicoW
from ulab import numpy
from sk68xx_color import Correction
from sk68xx_ddp import DDPOutput
from sk68xx_panel import Panel, Tile
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
from sk68xx_split import SplitOutput
from sk68xx_zone import Zone
pool, array = PicoW(), numpy.zeros((2, 3))
pixels = SK68xx(board.GP0, {n}, "SKC6812RGBY-000")
"""
PIXELS = {"limits": 300, "panels": 512}
SPRITE_SHEET = """
import bitmaptools, displayio
panel = Panel(pixels, 8, 8)
sheet, palette = displayio.Bitmap(32, 8, 2), displayio.Palette(2)
sheet[17, 2], palette[1] = 1, 0x010203
{}
assert panel[1, 2] == (1, 2, 3) and sum(panel.buffer) == 6
"""


def snippets():
    for page in [ROOT / "README.rst", *sorted(ROOT.glob("docs/**/*.rst"))]:
        blocks = re.findall(r"code-block:: python\n((?:   .*\n|\n)+)", page.read_text("utf-8"))
        for number, block in enumerate(blocks, 1):
            snippet = textwrap.dedent(block)
            if "bitmaptools" in snippet:
                snippet = SPRITE_SHEET.format(snippet)
            if "full.gif" not in snippet:  # test_panel_pictures.py plays what that one saves
                yield pytest.param(page.stem, snippet, id=f"{page.stem}-{number}")


@pytest.mark.parametrize(("page", "snippet"), list(snippets()))
def test_a_snippet_runs_and_prints_what_it_says(play, tmp_path, page, snippet):
    shutil.copy(network.__file__, tmp_path)
    done = play(START.format(n=PIXELS.get(page, 30)) + snippet, "--frames", 100)
    assert (done.returncode, done.stderr) == (0, "")
    for said in re.findall(r"print\(.*\) +# (\(.*\))", snippet):
        assert said in done.stdout.splitlines()
