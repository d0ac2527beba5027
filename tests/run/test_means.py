# SPDX-FileCopyrightText: 2026 CircuitPython SK68xx contributors
# SPDX-License-Identifier: MIT
"""A cycle of dithering, and the total of several strips, under ``sk68xx run``."""

import json
import re

import pytest
from helpers.datasheets import RGB
from PIL import Image

LAMP = f"""
import board, time
from sk68xx_pio import PIOOutput
from sk68xx_pixels import SK68xx
output = PIOOutput(board.GP2)
pixels = SK68xx(output, 4, "{RGB}", brightness=0.125, dither=True)
"""


def test_a_cycle_is_its_mean_and_one_frame_however_long_it_lasts(play):
    script = """
pixels.fill((20, 7, 1))
time.sleep(1e6)
print("busy", output.busy)
output.wait()
print("busy", output.busy)
pixels.show()
pixels.fill((8, 0, 0))
"""
    output = play(LAMP + script).stdout
    assert re.findall(r"frame (\d+) .* 4 x [a-z ]+ (\(.*\))", output) == [
        ("1", "(2.5, 0.875, 0.125)"),
        ("3", "(1, 0, 0)"),
    ]
    assert re.findall(r"busy (\w+)", output) == ["True", "False"] and "3 frames" in output
    assert "frame 1  2.5 mA" in output  # 4 x (0.45 + 3.5 x 12 / 255)


def test_the_files_show_light_below_one_step(play, cli, tmp_path):
    files = ("--gif", "lamp.gif", "--png", "lamp.png", "--vcd", "lamp.vcd")
    assert play(LAMP + "pixels.fill((0, 0, 1))\ntime.sleep(1)", *files).returncode == 0
    with Image.open(tmp_path / "lamp.gif") as picture:
        red, green, blue = max(zip(*[iter(picture.convert("RGB").tobytes())] * 3), key=sum)
    assert blue > 1.5 * max(red, green)
    status, report, _ = cli("check", tmp_path / "lamp.vcd", "--part", RGB, "--json")
    frames = [frame["pixels"] for frame in json.loads(report)["frames"]]
    blues = [sum(frame[index][2] for frame in frames) for index in range(4)]
    assert (status, len(frames), blues) == (0, 8, [1] * 4)


STRIPS = f"""
import board
from sk68xx_pixels import SK68xx
one, two = SK68xx(board.GP2, 10, "{RGB}"), SK68xx(board.GP3, 20, "{RGB}")
"""


@pytest.mark.parametrize(
    ("script", "lit_dies"),
    [
        ("one.fill(0xFF0000); two.fill(0x00FF00)", 30),
        ("one.fill(0xFFFFFF); one.fill(0); two.fill(0xFF0000)", 30),  # never lit together
        ("two.fill(0xFF0000); one.fill(0xFFFF00); two.fill(0); one.fill(0xFFFFFF)", 40),
    ],
)
def test_the_summary_gives_the_peak_of_the_strips_sum(play, script, lit_dies):
    total = 30 * 0.45 + lit_dies * 12
    assert f"All strips together: estimated peak {total:.1f} mA" in play(STRIPS + script).stdout


def test_a_strip_that_replaces_another_makes_no_total(play):
    script = f"one.fill(1); one.deinit(); SK68xx(board.GP2, 5, '{RGB}').fill(1)"
    output = play(STRIPS + script).stdout
    assert output.count("estimated peak") == 2 and "together" not in output


def test_a_line_counts_no_current_while_its_switch_is_off(play):
    script = """
        import board
        from sk68xx_pixels import SK68xx
        from sk68xx_split import SplitOutput
        from sk68xx_switched import SwitchedOutput
        lines = [(SwitchedOutput(board.GP2, board.GP3), 100), (board.GP4, 10)]
        pixels = SK68xx(SplitOutput(lines), 110, "SK5812-007")
        pixels[0] = 0xFF0000
        pixels.fill(0)
    """
    currents = re.findall(r"frame \d+  ([\d.]+) mA", play(script).stdout)
    assert currents == [f"{110 * 0.45 + 12:.1f}", f"{10 * 0.45:.1f}"]
