# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""What the probes cannot show: each imitated build, and the stand-ins on a computer's own strip."""

import pytest
from helpers.datasheets import RGB, RGBY
from helpers.recorder import Recorder
from helpers.runtimes import run_on_computer

from sk68xx_pixels import SK68xx
from sk68xx_sim._builtins.pixelmap import PixelMap

SURVEY = """
import sys

def has(name):
    try:
        __import__(name)
    except ImportError:
        return False
    return True

names = "adafruit_pixelbuf _pixelmap ulab typing numpy sk68xx_sim sk68xx_core.host".split()
print(sys.implementation.name, hasattr(object, "__new__"), *filter(has, names))
"""


@pytest.mark.parametrize(
    ("kind", "found"),
    [
        ("pico", "True adafruit_pixelbuf _pixelmap ulab"),
        ("express", "True adafruit_pixelbuf"),
        ("trinkey", "False adafruit_pixelbuf"),
        ("trinket", "False"),
    ],
)
def test_board_code_finds_only_what_its_build_has(tmp_path, kind, found):
    (tmp_path / "sk68xx_survey.py").write_text(SURVEY)
    script = f"import builds; builds.become('{kind}'); import sk68xx_survey"
    assert run_on_computer("cpython", script, tmp_path) == [f"circuitpython {found}".strip()]


@pytest.mark.parametrize(
    ("part", "wire"), [(RGB, "020103 090909 090909"), (RGBY, "02010300 00000009 00000009")]
)
def test_a_map_on_a_computers_strip_moves_greys_and_sends_as_on_a_board(part, wire):
    output = Recorder()
    pixels = PixelMap(SK68xx(output, 3, part), ((2, 1), 0))
    pixels.fill(1)
    assert output.count == 0
    pixels.auto_write = True
    pixels[:] = [0x090909, (257, 2, 3)]
    assert (output.count, output.frame) == (1, bytes.fromhex(wire))
    assert pixels[1][:3] == (1, 2, 3)
