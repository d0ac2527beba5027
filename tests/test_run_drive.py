# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""The script's folder is its drive."""

from pathlib import Path

import pytest

CODE = Path("lamp/code.py")


@pytest.fixture
def lamp(tmp_path):
    (tmp_path / "lamp/lib").mkdir(parents=True)
    return tmp_path / "lamp"


@pytest.mark.parametrize("font", ["font5x8.bin", "/font5x8.bin", "/lib/../font5x8.bin"])
def test_text_finds_its_font_and_outputs_stay_where_the_command_was_typed(play, lamp, font):
    (lamp / "font5x8.bin").write_bytes(bytes([5, 8]) + b"\1\0\0\0\0" * 256)  # one dot a letter
    (lamp / "code.py").write_text(f"""
import board, neopixel
from adafruit_pixel_framebuf import PixelFramebuffer
screen = PixelFramebuffer(neopixel.NeoPixel(board.D2, 64, auto_write=False), 8, 8)
screen.text("A", 2, 0, 0xFF0000, font_name={font!r})
screen.display()
""")
    done = play(CODE, "--gif", "out.gif")
    assert "2 x off (0, 0, 0), 1 x red (255, 0, 0), 61 x off" in done.stdout
    assert (lamp.parent / "out.gif").exists() and not (lamp / "out.gif").exists()


def test_paths_from_the_root_lead_to_the_folder_and_the_computers_still_work(play, lamp):
    (lamp / "lib/theme.py").touch()
    (lamp.parent / "outside").write_text("far")
    (lamp / "code.py").write_text(f"""
import os
print(sorted(os.listdir("/")), os.listdir("/lib"), open({str(lamp.parent / "outside")!r}).read())
os.mkdir("/sk68xx-logs")
with open("/sk68xx-logs/new", "w") as file: file.write("kept")
os.rename("/sk68xx-logs/new", "/sk68xx-logs/old")
os.chdir("/sk68xx-logs")
print(os.stat("old")[6], os.path.exists(__file__))
1 / 0
""")
    done = play(CODE)
    assert done.stdout == "['code.py', 'lib'] ['theme.py'] far\n4 True\n"
    assert (lamp / "sk68xx-logs/old").read_text() == "kept"
    assert f'"{CODE}", line 9, in <module>\n    1 / 0' in done.stderr
